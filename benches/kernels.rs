//! The solvers on one thread. A search's throughput counts the surfaces that gave a factor of safety.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use lereng::Case;

/// ACADS 1(a), with one analysis to be added.
const SLOPE: &str = "format: 1
materials: {soil: {unit_weight: 20, cohesion: 3, friction_angle: 19.6}}
section: {ground: [[20, 25], [30, 25], [50, 35], [70, 35]], bottom: 20, layers: [{material: soil}]}
analyses:
  a: ";

fn measure(criterion: &mut Criterion, name: &str, text: &str, counted: &str) {
    let case = Case::parse(text).unwrap();
    let results: serde_json::Value = serde_json::from_str(&case.solve().unwrap().json()).unwrap();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let mut group = criterion.benchmark_group("kernels");
    group
        .sample_size(20)
        .throughput(Throughput::Elements(results.pointer(counted).and_then(|n| n.as_u64()).unwrap_or(1)));
    group.bench_function(name, |bencher| pool.install(|| bencher.iter(|| case.solve().unwrap().ok())));
    group.finish();
}

fn kernels(criterion: &mut Criterion) {
    const VALID: &str = "/analyses/a/search/valid";
    for method in ["bishop", "fellenius", "janbu", "spencer", "morgenstern_price", "sarma"] {
        measure(criterion, method, &format!("{SLOPE}{{type: slope, methods: [{method}]}}"), VALID);
    }
    measure(
        criterion,
        "noncircular",
        &format!("{SLOPE}{{type: slope, methods: [spencer], search: noncircular}}"),
        VALID,
    );
    let samples = "{type: slope, surface: {circle: {center: [30, 53], radius: 28}}}
  b: {type: reliability, of: a, samples: 10000, variables: {materials.soil.cohesion: {sd: 0.5}}}";
    measure(criterion, "samples", &format!("{SLOPE}{samples}"), "/analyses/b/samples");
    measure(criterion, "wall", include_str!("../cases/verification/walls/steep-broken-ground.yaml"), "/none");
}

criterion_group!(benches, kernels);
criterion_main!(benches);
