//! uv's side of the benchmark: one timed pass over the files in a directory, printed as
//! "SECONDS ACCEPTED" for each line of standard input.

use std::hint::black_box;
use std::str::FromStr;
use std::time::Instant;
use std::{env, fs, io};

use uv_pep508::Requirement;
use uv_pypi_types::Metadata23;

/// How many files were read without an error.
fn pass(files: &[Vec<u8>]) -> usize {
    let mut read = 0;
    for file in files {
        let Ok(metadata) = Metadata23::parse(black_box(file)) else {
            continue;
        };
        read += 1;
        for text in &metadata.requires_dist {
            let parsed: Result<Requirement, _> = Requirement::from_str(text);
            drop(black_box(parsed));
        }
        black_box(metadata);
    }
    read
}

fn main() -> io::Result<()> {
    let directory = env::args().nth(1).expect("a directory of metadata files");
    let files = fs::read_dir(directory)?
        .map(|entry| fs::read(entry?.path()))
        .collect::<io::Result<Vec<_>>>()?;
    for _ in io::stdin().lines() {
        let start = Instant::now();
        let read = pass(&files);
        println!("{} {read}", start.elapsed().as_secs_f64());
    }
    Ok(())
}
