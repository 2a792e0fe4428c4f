//! One pass over several vectors, with any work on each entry and any sums.

use super::dispatch::vectorized;
use super::each;
use crate::real::Number;

/// Enough independent sums to hide the latency of an addition.
const LANES: usize = 16;

/// For each index, `step` takes the entries of `inputs` and of `outputs`, and gives the new entries of
/// `outputs` and a term of each sum.
pub(crate) fn sweep<T: Number, const IN: usize, const OUT: usize, const SUMS: usize>(
    inputs: [&[T]; IN],
    mut outputs: [&mut [T]; OUT],
    step: impl Fn([T; IN], [T; OUT]) -> ([T; OUT], [T; SUMS]) + Copy,
) -> [T; SUMS] {
    vectorized!(run(inputs, outputs.each_mut().map(std::mem::take), step))
}

#[inline(always)]
fn run<T: Number, const IN: usize, const OUT: usize, const SUMS: usize>(
    inputs: [&[T]; IN],
    outputs: [&mut [T]; OUT],
    step: impl Fn([T; IN], [T; OUT]) -> ([T; OUT], [T; SUMS]),
) -> [T; SUMS] {
    let n = inputs.first().map_or_else(|| outputs[0].len(), |input| input.len());
    let whole = n - n % LANES;
    let mut lanes = [[T::zero(); LANES]; SUMS];
    for start in (0..whole).step_by(LANES) {
        let chunk = |vector: &[T]| *vector[start..].first_chunk::<LANES>().expect("the lengths are equal");
        let read: [[T; LANES]; IN] = each(|k| chunk(inputs[k]));
        let mut written: [[T; LANES]; OUT] = each(|k| chunk(outputs[k]));
        for lane in 0..LANES {
            let (values, terms) = step(each(|k| read[k][lane]), each(|k| written[k][lane]));
            (0..OUT).for_each(|k| written[k][lane] = values[k]);
            (0..SUMS).for_each(|k| lanes[k][lane] += terms[k]);
        }
        (0..OUT).for_each(|k| outputs[k][start..start + LANES].copy_from_slice(&written[k]));
    }
    let mut sums = [T::zero(); SUMS];
    for i in whole..n {
        let (values, terms) = step(each(|k| inputs[k][i]), each(|k| outputs[k][i]));
        (0..OUT).for_each(|k| outputs[k][i] = values[k]);
        (0..SUMS).for_each(|k| sums[k] += terms[k]);
    }
    if whole > 0 && SUMS > 0 {
        // Seeing the tree of additions, the optimiser would shuffle the lanes to suit it in the loop above.
        for (sum, l) in sums.iter_mut().zip(std::hint::black_box(lanes)) {
            let l: [T; 4] = each(|k| (l[k] + l[k + 8]) + (l[k + 4] + l[k + 12]));
            *sum += (l[0] + l[2]) + (l[1] + l[3]);
        }
    }
    sums
}
