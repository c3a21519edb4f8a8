//! Times petgraph or ena on the pairs that the JavaScript contestants get.
//! Usage: native-peers MODE ELEMENTS < pairs as little-endian u32. Prints one `Measurement` as JSON.

use ena::unify::{EqUnifyValue, InPlaceUnificationTable, UnifyKey};
use petgraph::unionfind::UnionFind;
use std::{env, fs, io, io::Read, time::Instant};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Key(u32);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Value(i32);

impl EqUnifyValue for Value {}

impl UnifyKey for Key {
    type Value = Option<Value>;
    fn index(&self) -> u32 {
        self.0
    }
    fn from_index(index: u32) -> Key {
        Key(index)
    }
    fn tag() -> &'static str {
        "Key"
    }
}

fn with_petgraph(pairs: &[u32], roots: &mut [u32]) {
    let mut sets = UnionFind::<u32>::new(roots.len());
    for pair in pairs.chunks_exact(2) {
        sets.union(pair[0], pair[1]);
    }
    for (x, root) in roots.iter_mut().enumerate() {
        *root = sets.find_mut(x as u32);
    }
}

fn with_ena(pairs: &[u32], roots: &mut [u32], roll_back: bool) {
    let mut table = InPlaceUnificationTable::<Key>::new();
    for x in 0..roots.len() {
        table.new_key((x % 8 == 0).then_some(Value(7)));
    }
    let snapshot = roll_back.then(|| table.snapshot());
    for pair in pairs.chunks_exact(2) {
        table.unify_var_var(Key(pair[0]), Key(pair[1])).expect("all known values are equal");
    }
    for (x, root) in roots.iter_mut().enumerate() {
        *root = table.find(Key(x as u32)).0;
    }
    if let Some(snapshot) = snapshot {
        table.rollback_to(snapshot);
    }
}

/// The same as `digestOf` in `inputs.ts`.
fn digest(roots: &[u32]) -> String {
    let mut labels = vec![0u32; roots.len()];
    let (mut count, mut hash) = (0u32, 0u32);
    for &root in roots {
        if labels[root as usize] == 0 {
            count += 1;
            labels[root as usize] = count;
        }
        hash = hash.wrapping_mul(31).wrapping_add(labels[root as usize]);
    }
    format!("{count} sets, hash {hash}")
}

/// Known on Linux only.
fn peak_bytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(1024 * kilobytes.trim().trim_end_matches(" kB").parse::<u64>().ok()?)
}

fn main() {
    let args: Vec<String> = env::args().collect();
    let mut roots = vec![0u32; args[2].parse().expect("a number of elements")];
    let pairs: Vec<u32> = {
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes).expect("pairs on standard input");
        bytes.chunks_exact(4).map(|word| u32::from_le_bytes(word.try_into().unwrap())).collect()
    };
    let mut time_one = || {
        let start = Instant::now();
        match args[1].as_str() {
            "petgraph" => with_petgraph(&pairs, &mut roots),
            "ena" => with_ena(&pairs, &mut roots, false),
            "ena-rollback" => with_ena(&pairs, &mut roots, true),
            other => panic!("no mode {other}"),
        }
        start.elapsed().as_secs_f64() * 1e3
    };
    time_one();
    let mut samples: Vec<f64> = Vec::new();
    while samples.len() < 2 || (samples.len() < 12 && samples.iter().sum::<f64>() < 1000.0) {
        samples.push(time_one());
    }
    let peak = peak_bytes().unwrap_or(0);
    println!(r#"{{"samples":{samples:?},"answer":"{}","peakBytes":{peak}}}"#, digest(&roots));
}
