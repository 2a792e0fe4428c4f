/* The sizes and offsets of GALAHAD's own structs on x86-64 Linux, for each layout and variant. */

#include <stddef.h>

#include "galahad_dps.h"
#include "galahad_l2rt.h"
#include "galahad_llsr.h"
#include "galahad_llst.h"
#include "galahad_lsrt.h"
#include "galahad_lstr.h"
#include "galahad_nrek.h"
#include "galahad_trek.h"
#include "galahad_glrt.h"
#include "galahad_gltr.h"
#include "galahad_rqs.h"
#include "galahad_trs.h"

#ifdef REAL_128
#define SIZE(type, q, q_64) _Static_assert(sizeof(struct type) == (sizeof(ipc_) == 4 ? q : q_64), #type)
#ifdef GALAHAD_ABI_5_5_3
SIZE(gltr_control_type, 208, 240);
SIZE(gltr_inform_type, 240, 256);
SIZE(glrt_control_type, 208, 240);
SIZE(glrt_inform_type, 208, 224);
SIZE(trs_control_type, 3600, 3872);
SIZE(trs_inform_type, 11376, 13408);
SIZE(rqs_control_type, 3568, 3840);
SIZE(rqs_inform_type, 11392, 13424);
SIZE(lstr_control_type, 160, 208);
SIZE(lstr_inform_type, 192, 224);
SIZE(lsrt_control_type, 176, 224);
SIZE(lsrt_inform_type, 208, 240);
SIZE(l2rt_control_type, 176, 224);
SIZE(l2rt_inform_type, 208, 240);
SIZE(llst_control_type, 7200, 7792);
SIZE(llst_inform_type, 21488, 25728);
SIZE(llsr_control_type, 7200, 7792);
SIZE(llsr_inform_type, 21488, 25728);
SIZE(dps_control_type, 3360, 3600);
SIZE(dps_inform_type, 8016, 10032);
SIZE(trek_control_type, 10096, 10800);
SIZE(trek_inform_type, 27136, 33184);
SIZE(nrek_control_type, 10064, 10768);
SIZE(nrek_inform_type, 27168, 33216);
#endif
#else
#define BY_VARIANT(d, s, d_64, s_64)                                                                         \
    (sizeof(ipc_) == 4 ? (sizeof(rpc_) == 8 ? d : s) : (sizeof(rpc_) == 8 ? d_64 : s_64))
#define SIZE(type, ...) _Static_assert(sizeof(struct type) == BY_VARIANT(__VA_ARGS__), #type)
#define OFFSET(type, field, ...)                                                                             \
    _Static_assert(offsetof(struct type, field) == BY_VARIANT(__VA_ARGS__), #field)

SIZE(gltr_control_type, 152, 128, 184, 160);
SIZE(gltr_inform_type, 168, 132, 184, 152);
SIZE(glrt_control_type, 152, 124, 184, 160);
SIZE(glrt_inform_type, 152, 124, 168, 144);
SIZE(lstr_control_type, 120, 100, 168, 152);
SIZE(lstr_inform_type, 152, 132, 184, 168);
SIZE(lsrt_control_type, 128, 104, 176, 160);
SIZE(lsrt_inform_type, 160, 136, 192, 168);
SIZE(l2rt_control_type, 128, 104, 176, 160);
SIZE(l2rt_inform_type, 160, 136, 192, 168);
OFFSET(gltr_control_type, stop_relative, 32, 32, 64, 64);
OFFSET(gltr_control_type, prefix, 118, 94, 150, 126);
OFFSET(gltr_inform_type, obj, 104, 100, 120, 120);
OFFSET(glrt_control_type, unitm, 80, 56, 112, 92);
OFFSET(glrt_inform_type, hard_case, 145, 121, 161, 141);
OFFSET(trs_control_type, initial_multiplier, 48, 48, 96, 96);
OFFSET(trs_control_type, sls_control, 248, 216, 296, 264);
OFFSET(trs_control_type, sls_control.prefix, 3025, 2933, 3169, 3081);
OFFSET(trs_inform_type, history, 232, 168, 240, 180);
OFFSET(trs_inform_type, sls_inform.solver, 2161, 1265, 2265, 1377);
OFFSET(rqs_inform_type, time, 160, 132, 168, 144);

#if defined(GALAHAD_ABI_5_5_3)
SIZE(llst_control_type, 6688, 6464, 7312, 7104);
SIZE(llst_inform_type, 13792, 10040, 18048, 14408);
SIZE(llsr_control_type, 6688, 6464, 7312, 7104);
SIZE(llsr_inform_type, 13792, 10040, 18048, 14408);
SIZE(dps_control_type, 3176, 3088, 3424, 3352);
SIZE(dps_inform_type, 5392, 4120, 7416, 6192);
SIZE(trek_control_type, 9512, 9264, 10272, 10048);
SIZE(trek_inform_type, 17728, 13144, 23784, 19352);
SIZE(nrek_control_type, 9496, 9256, 10256, 10040);
SIZE(nrek_inform_type, 17744, 13152, 23800, 19352);
SIZE(trs_control_type, 3344, 3232, 3632, 3528);
SIZE(trs_inform_type, 7128, 5040, 9152, 7120);
SIZE(rqs_control_type, 3328, 3224, 3616, 3520);
SIZE(rqs_inform_type, 7136, 5048, 9160, 7120);
OFFSET(trs_control_type, ir_control, 3256, 3160, 3528, 3440);
OFFSET(trs_inform_type, sls_inform.mc61_info, 4200, 2896, 4984, 3728);
OFFSET(trs_inform_type, ir_inform, 7016, 4936, 9032, 7008);
OFFSET(rqs_control_type, ir_control.prefix, 3291, 3187, 3579, 3487);
OFFSET(rqs_inform_type, ir_inform, 7024, 4944, 9040, 7008);
#elif defined(GALAHAD_ABI_5_2)
SIZE(llst_control_type, 6688, 6464, 7312, 7104);
SIZE(llst_inform_type, 13824, 10072, 18096, 14456);
SIZE(llsr_control_type, 6688, 6464, 7312, 7104);
SIZE(llsr_inform_type, 13824, 10072, 18096, 14456);
SIZE(dps_control_type, 3176, 3088, 3424, 3352);
SIZE(dps_inform_type, 5408, 4136, 7440, 6216);
SIZE(trek_control_type, 9512, 9264, 10272, 10048);
SIZE(trek_inform_type, 17776, 13192, 23856, 19424);
SIZE(nrek_control_type, 9496, 9256, 10256, 10040);
SIZE(nrek_inform_type, 17792, 13200, 23872, 19424);
SIZE(trs_control_type, 3344, 3232, 3632, 3528);
SIZE(trs_inform_type, 7144, 5056, 9176, 7144);
SIZE(rqs_control_type, 3328, 3224, 3616, 3520);
SIZE(rqs_inform_type, 7152, 5064, 9184, 7144);
OFFSET(trs_control_type, ir_control, 3256, 3160, 3528, 3440);
OFFSET(trs_inform_type, sls_inform.mc61_info, 4216, 2912, 5008, 3752);
OFFSET(trs_inform_type, ir_inform, 7032, 4952, 9056, 7032);
OFFSET(rqs_control_type, ir_control.prefix, 3291, 3187, 3579, 3487);
OFFSET(rqs_inform_type, ir_inform, 7040, 4960, 9064, 7032);
#elif defined(GALAHAD_ABI_4_1)
SIZE(llst_control_type, 6288, 6080, 6656, 6448);
SIZE(llst_inform_type, 13312, 9624, 17552, 13976);
SIZE(llsr_control_type, 6288, 6080, 6656, 6448);
SIZE(llsr_inform_type, 13312, 9624, 17552, 13976);
SIZE(dps_control_type, 2976, 2896, 3096, 3024);
SIZE(dps_inform_type, 5152, 3912, 7168, 5976);
SIZE(trs_control_type, 3144, 3040, 3304, 3200);
SIZE(trs_inform_type, 6888, 4832, 8904, 6904);
SIZE(rqs_control_type, 3128, 3032, 3288, 3192);
SIZE(rqs_inform_type, 6896, 4840, 8912, 6904);
OFFSET(trs_control_type, ir_control, 3056, 2968, 3200, 3112);
OFFSET(trs_inform_type, sls_inform.mc61_info, 3960, 2688, 4736, 3512);
OFFSET(trs_inform_type, ir_inform, 6776, 4728, 8784, 6792);
OFFSET(rqs_control_type, ir_control.prefix, 3091, 2995, 3251, 3159);
OFFSET(rqs_inform_type, ir_inform, 6784, 4736, 8792, 6792);
#else
#error "no layout is chosen"
#endif
#endif
