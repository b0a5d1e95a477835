//! Nelder and Mead's (1965) descent in three variables. It needs no derivatives and takes infinity for "not allowed".

pub type Place = [f64; 3];

fn towards(from: Place, to: Place, share: f64) -> Place {
    std::array::from_fn(|k| from[k] + share * (to[k] - from[k]))
}

/// Descends from `start`, whose value is known, until the simplex is `tolerance` times its first `steps` across or
/// `budget` values are spent. A variable whose step is 0 stays fixed.
pub fn descend(
    start: (Place, f64),
    steps: Place,
    tolerance: f64,
    budget: usize,
    mut f: impl FnMut(Place) -> f64,
) -> (Place, f64) {
    let mut corners = [start; 4];
    let mut last = 0;
    for k in (0..3).filter(|&k| steps[k] != 0.0) {
        let mut place = start.0;
        place[k] += steps[k];
        last += 1;
        corners[last] = (place, f(place));
    }
    let corners = &mut corners[..=last];
    let mut spent = last;
    loop {
        corners.sort_by(|a, b| a.1.total_cmp(&b.1));
        let (best, worst) = (corners[0], corners[last]);
        let small = corners.iter().all(|(p, _)| (0..3).all(|k| (p[k] - best.0[k]).abs() <= tolerance * steps[k].abs()));
        if small || spent >= budget || worst.1 - best.1 <= 1e-9 * best.1 {
            return best;
        }
        let centre: Place =
            std::array::from_fn(|k| corners[..last].iter().map(|(p, _)| p[k]).sum::<f64>() / last as f64);
        let mut probe = |from: Place, to: Place, share: f64| {
            spent += 1;
            let place = towards(from, to, share);
            (place, f(place))
        };
        let reflected = probe(centre, worst.0, -1.0);
        if reflected.1 < best.1 {
            let expanded = probe(centre, worst.0, -2.0);
            corners[last] = if expanded.1 < reflected.1 { expanded } else { reflected };
        } else if reflected.1 < corners[last - 1].1 {
            corners[last] = reflected;
        } else {
            let contracted = probe(centre, worst.0, if reflected.1 < worst.1 { -0.5 } else { 0.5 });
            if contracted.1 < reflected.1.min(worst.1) {
                corners[last] = contracted;
            } else {
                corners[1..].iter_mut().for_each(|corner| *corner = probe(best.0, corner.0, 0.5));
            }
        }
    }
}
