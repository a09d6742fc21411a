//! The yardstick of `overhead.py`: a union-find over edges that are already in memory.
//!
//! Its arguments are the number of vertices and a file of ends, as little-endian 32-bit numbers.
//! It prints the number of components, and the CPU seconds that it took to find them.

use std::error::Error;

/// The CPU time so far, as Linux counts it.
fn cpu_seconds() -> Result<f64, Box<dyn Error>> {
    // The count is brought up to date when the thread gives way.
    std::thread::yield_now();
    let counts = std::fs::read_to_string("/proc/thread-self/schedstat")?;
    let nanoseconds: f64 = counts.split(' ').next().unwrap_or_default().parse()?;
    Ok(nanoseconds / 1e9)
}

fn find(parent: &mut [u32], mut v: u32) -> u32 {
    while parent[v as usize] != v {
        parent[v as usize] = parent[parent[v as usize] as usize];
        v = parent[v as usize];
    }
    v
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let vertices: u32 = arguments[1].parse()?;
    let bytes = std::fs::read(&arguments[2])?;
    let ends: Vec<u32> = bytes.as_chunks().0.iter().map(|&end| u32::from_le_bytes(end)).collect();

    let started = cpu_seconds()?;
    let mut parent: Vec<u32> = (0..vertices).collect();
    let mut components = vertices;
    for &[u, v] in ends.as_chunks().0 {
        let u = find(&mut parent, u);
        let v = find(&mut parent, v);
        if u != v {
            parent[u.max(v) as usize] = u.min(v);
            components -= 1;
        }
    }
    println!("{components} {}", cpu_seconds()? - started);
    Ok(())
}
