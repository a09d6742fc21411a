//! Dense graphs without short cycles or K3,3, from geometry over the integers modulo a prime q.

pub(super) type Edge = (usize, usize);

/// The number of points of the projective space with `dimension` coordinates.
pub(super) fn point_count(q: usize, dimension: u32) -> usize {
    (q.pow(dimension) - 1) / (q - 1)
}

/// The number of the point whose first non-zero coordinate is 1. Points with more leading zeros come
/// later.
fn number(q: usize, point: &[usize]) -> usize {
    let lead = point.iter().take_while(|&&c| c == 0).count();
    let earlier = point_count(q, point.len() as u32) - point_count(q, (point.len() - lead) as u32);
    earlier + point[lead + 1..].iter().fold(0, |number, c| number * q + c)
}

/// Every line, as the two rows of its reduced echelon form.
fn lines<const D: usize>(q: usize) -> impl Iterator<Item = [[usize; D]; 2]> {
    let leads = (0..D).flat_map(|i| (i + 1..D).map(move |j| (i, j)));
    leads.flat_map(move |(i, j)| {
        let free: Vec<Edge> = (i + 1..D)
            .filter(|&k| k != j)
            .map(|k| (0, k))
            .chain((j + 1..D).map(|k| (1, k)))
            .collect();
        (0..q.pow(free.len() as u32)).map(move |mut digits| {
            let mut rows = [[0; D]; 2];
            (rows[0][i], rows[1][j]) = (1, 1);
            for &(row, column) in &free {
                (rows[row][column], digits) = (digits % q, digits / q);
            }
            rows
        })
    })
}

fn points_on<const D: usize>(q: usize, [a, b]: [[usize; D]; 2]) -> impl Iterator<Item = usize> {
    let along = (0..q).map(move |t| std::array::from_fn(|k| (a[k] + t * b[k]) % q));
    along.chain([b]).map(move |point| number(q, &point))
}

/// The pairs of orthogonal points of the plane PG(2, q), in both orders and with some points paired
/// with themselves. Two points are orthogonal to just one third, so there is no C4.
pub(super) fn orthogonal(q: usize) -> impl Iterator<Item = Edge> {
    lines::<3>(q).flat_map(move |[a, b]| {
        let cross = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| (a[i] * b[j] + (q - a[j]) * b[i]) % q);
        let lead = cross.into_iter().find(|&c| c != 0).unwrap_or(1);
        let inverse = (1..q).find(|k| k * lead % q == 1).unwrap_or(1);
        let pole = number(q, &cross.map(|c| c * inverse % q));
        points_on(q, [a, b]).map(move |point| (pole, point))
    })
}

/// The pairs (point, line) of the quadrangle W(q): the lines of PG(3, q) on which a symplectic form
/// vanishes. There is no C4 and no C6.
pub(super) fn quadrangle(q: usize) -> impl Iterator<Item = Edge> {
    let is_isotropic = move |[a, b]: &[[usize; 4]; 2]| {
        (a[0] * b[1] + a[2] * b[3]) % q == (a[1] * b[0] + a[3] * b[2]) % q
    };
    let lines = lines::<4>(q).filter(is_isotropic).zip(0..);
    lines.flat_map(move |(line, k)| points_on(q, line).map(move |point| (point, k)))
}

/// Brown's graph for an odd q, in both orders: points of the affine space at squared distance a,
/// where −a is not a square. Three spheres share at most two points, so there is no K3,3.
pub(super) fn spheres(q: usize) -> impl Iterator<Item = Edge> {
    let a = (1..q).find(|a| (1..q).all(|k| (k * k + a) % q != 0)).unwrap_or(1);
    let point = move |number: usize| [number / (q * q), number / q % q, number % q];
    let sphere: Vec<[usize; 3]> = (0..q.pow(3))
        .map(point)
        .filter(|p| p.iter().map(|c| c * c).sum::<usize>() % q == a)
        .collect();
    (0..q.pow(3) * sphere.len()).map(move |k| {
        let from = k / sphere.len();
        let step = sphere[k % sphere.len()];
        (from, point(from).iter().zip(step).fold(0, |number, (c, d)| number * q + (c + d) % q))
    })
}
