//! Printing to Fortran's numbered units, and to files, without allocating.

use super::text::{Text, Word};
use crate::real::Number;
use std::fmt::{self, Write as _};
use std::fs::{File, OpenOptions};
use std::io::{self, Write as _};
use std::path::Path;

const STDIN: i64 = 5;
const STDOUT: i64 = 6;

/// The fields of a control struct that govern printing.
#[derive(Clone, Copy)]
pub struct Printer {
    pub package: &'static str,
    pub out: i64,
    pub error: i64,
    pub level: i64,
    /// With the two quotes, or whatever stands in their place.
    pub prefix: Word,
}

impl Printer {
    /// Writes a line of progress, if the print level is at least `level`.
    pub fn say(&self, level: i64, line: fmt::Arguments) {
        if self.level >= level {
            write_line(self.out, self.bare_prefix(), line);
        }
    }

    /// Writes a line about an error, unless the print level is 0.
    pub fn complain(&self, line: fmt::Arguments) {
        if self.level >= 1 {
            write_line(self.error, self.bare_prefix(), line);
        }
    }

    fn bare_prefix(&self) -> &[u8] {
        if let [_, inner @ .., _] = self.prefix.bytes() { inner } else { &[] }
    }
}

/// Unit 6 is C's stdout. Unit 5 and those below 1 are silent. Any other unit N is the file `fort.N`.
pub fn write_line(unit: i64, prefix: &[u8], line: fmt::Arguments) {
    if unit <= 0 || unit == STDIN {
        return;
    }
    let (mut text, mut name) = (Text::<1024>::EMPTY, Word::EMPTY);
    text.push(prefix);
    let _ = text.write_fmt(line);
    if unit == STDOUT {
        // Going through C's buffer keeps the line in order with the caller's `printf`, and flushing with its `write`.
        // SAFETY: a `Text` ends with a NUL, and the stream is C's own.
        unsafe {
            libc::puts(text.as_ptr());
            libc::fflush(c_stdout());
        }
    } else {
        let _ = write!(name, "fort.{unit}");
        text.push(b"\n");
        // There is nowhere to report a failure to print.
        let _ = OpenOptions::new()
            .create(true)
            .append(true)
            .open(path_of(name.bytes()))
            .and_then(|mut file| file.write_all(text.bytes()));
    }
}

/// C's `stdout`, which is a macro. Where its definition is not known, NULL flushes every stream.
fn c_stdout() -> *mut libc::FILE {
    unsafe extern "C" {
        #[cfg(any(target_os = "linux", target_vendor = "apple"))]
        #[cfg_attr(target_vendor = "apple", link_name = "__stdoutp")]
        static mut stdout: *mut libc::FILE;
    }
    // SAFETY: C's library defines it, and nothing changes it during a call.
    #[cfg(any(target_os = "linux", target_vendor = "apple"))]
    return unsafe { stdout };
    #[cfg(not(any(target_os = "linux", target_vendor = "apple")))]
    std::ptr::null_mut()
}

pub fn path_of(name: &[u8]) -> &Path {
    #[cfg(unix)]
    return Path::new(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(name));
    #[cfg(not(unix))]
    return Path::new(std::str::from_utf8(name).unwrap_or_default());
}

/// A file with a buffer on the stack.
pub struct Sheet {
    file: File,
    pending: Text<4096>,
    outcome: io::Result<()>,
}

impl Sheet {
    /// Opens the named file, has `fill` write to it, and reports a failure to `printer`.
    pub fn write(name: &Word, append: bool, printer: &Printer, fill: impl FnOnce(&mut Self) -> fmt::Result) {
        let file = OpenOptions::new()
            .create(true)
            .write(true)
            .append(append)
            .truncate(!append)
            .open(path_of(name.bytes()));
        let outcome = file.and_then(|file| {
            let mut sheet = Self { file, pending: Text::EMPTY, outcome: Ok(()) };
            let _ = fill(&mut sheet);
            sheet.outcome.and_then(|()| sheet.file.write_all(sheet.pending.bytes()))
        });
        if let Err(error) = outcome {
            printer.complain(format_args!("cannot write {name}: {}", error.kind()));
        }
    }
}

impl fmt::Write for Sheet {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.pending.bytes().len() + text.len() >= 4096 && self.outcome.is_ok() {
            self.outcome = self.file.write_all(self.pending.bytes());
            self.pending.clear();
        }
        self.pending.push(text.as_bytes());
        self.outcome.as_ref().map_or(Err(fmt::Error), |()| Ok(()))
    }
}

/// A real as Fortran's ES format prints it, with the formatter's width and precision.
pub struct Es<T>(pub T);

impl<T: Number> fmt::Display for Es<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut plain, mut text) = (Text::<64>::EMPTY, Text::<64>::EMPTY);
        let every_digit = if size_of::<T>() > size_of::<f64>() { 35 } else { 16 };
        write!(plain, "{:.*e}", f.precision().unwrap_or(every_digit), self.0)?;
        let plain = std::str::from_utf8(plain.bytes()).map_err(|_| fmt::Error)?;
        match plain
            .split_once('e')
            .and_then(|(digits, exponent)| Some((digits, exponent.parse::<i32>().ok()?)))
        {
            Some((digits, exponent)) => write!(text, "{digits}E{exponent:+03}")?,
            None => text.push(plain.as_bytes()),
        }
        write!(f, "{:1$}{text}", "", f.width().unwrap_or(0).saturating_sub(text.bytes().len()))
    }
}
