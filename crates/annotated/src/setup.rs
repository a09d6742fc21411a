//! A scheme made ready for one stream: its parameters chosen, and its limits checked.

use lowbound_graph::limits::check;
use lowbound_graph::seed;
use lowbound_graph::text::grouped;
use lowbound_protocol::Bits;
use rand::Rng;
use rayon::prelude::*;

use crate::design::{Design, Estimate};
use crate::error::refuse;
use crate::field::{Field, is_prime};
use crate::public::Public;
use crate::{Cheat, Error, Form, Options, Scheme, UpdateStream, Verifier, limits, schemes};

/// No proof is within the limits at a larger t.
const LARGEST_USEFUL_T: usize = 5_000;

/// A scheme and a stream, from which a prover and any number of verifiers can be made.
pub struct Setup<'s> {
    pub(crate) stream: &'s UpdateStream,
    pub(crate) design: Box<dyn Design>,
    pub(crate) public: Public,
    form: Option<Form>,
    has_trade_off: bool,
    degree: u64,
}

impl<'s> Setup<'s> {
    /// Refuses a stream that the scheme does not take, a count that could wrap around in the field,
    /// and a proof that is too large to make.
    pub fn new(
        scheme: &Scheme,
        stream: &'s UpdateStream,
        options: &Options,
    ) -> Result<Self, Error> {
        let n = stream.graph().vertex_count();
        let directed = stream.graph().is_directed();
        if n == 0 {
            return refuse("the graph has no vertex");
        }
        let usual = if stream.is_one_way { Form::OnePass } else { Form::TwoPasses };
        let form = scheme.has_forms().then(|| options.form.unwrap_or(usual));
        let design = schemes::design(scheme, stream, form)?;
        let field = Field::new(options.field)?;
        let places = n + usize::from(matches!(scheme, Scheme::KPathMultipass(_)));
        let shaped = |t| Public { n, directed, field, t, s: places.div_ceil(t) };
        let has_trade_off = !matches!(scheme, Scheme::KPath(_) | Scheme::ShortestPath);
        let public = match options.t {
            _ if !has_trade_off => shaped(n),
            Some(t) if (1..=n).contains(&t) => shaped(t),
            Some(t) => return refuse(format!("t must be from 1 to the {n} vertices, not {t}")),
            None => cheapest(&*design, stream, (1..=n.min(LARGEST_USEFUL_T)).map(shaped).collect()),
        };
        let estimate = design.estimate(&public, &stream.left);
        check_count(&estimate, field)?;
        let advise = |advice| {
            if options.t.is_some() && has_trade_off { advice } else { "use a smaller graph" }
        };
        for (what, asked, limit, advice) in loads(&*design, &public, &estimate) {
            check(what, asked as u64, limit, advise(advice))?;
        }
        Ok(Setup { stream, design, public, form, has_trade_off, degree: estimate.degree as u64 })
    }

    /// The number of rows t and of columns s, unless the scheme has no trade-off.
    pub fn shape(&self) -> Option<(usize, usize)> {
        self.has_trade_off.then_some((self.public.t, self.public.s))
    }

    /// The form, if the scheme has several.
    pub fn form(&self) -> Option<Form> {
        self.form
    }

    /// The verifier's passes over the stream.
    pub fn passes(&self) -> usize {
        self.design.passes()
    }

    /// The most probability that any proof of a wrong value has of being accepted: the total degree
    /// over the size of the field, by the Schwartz–Zippel lemma.
    pub fn error_bound(&self) -> f64 {
        self.degree as f64 / self.public.field.prime as f64
    }

    /// The honest prover's proof.
    pub fn prove(&self) -> Result<Bits, Error> {
        Ok(self.design.prove(&self.public, &self.stream.left, false)?.encode(self.public.field))
    }

    /// A dishonest prover's proof.
    pub fn cheat(&self, cheat: Cheat, seed: u64) -> Result<Bits, Error> {
        let field = self.public.field;
        let mut random = seed::random(seed, 1);
        let mut draft =
            self.design.prove(&self.public, &self.stream.left, cheat == Cheat::WrongAnswer)?;
        if draft.coefficients.is_empty() && cheat != Cheat::Padded {
            return refuse("the honest proof has no coefficient to spoil; try --cheat padded");
        }
        if cheat == Cheat::CorruptCoefficient {
            let place = random.random_range(0..draft.coefficients.len() as u64) as usize;
            let offset = random.random_range(1..field.prime);
            draft.coefficients[place] = field.add(draft.coefficients[place], offset);
        }
        let proof = draft.encode(field);
        Ok(match cheat {
            Cheat::CutOff => proof.iter().take(proof.len() as usize / 2).collect(),
            Cheat::Padded => proof.iter().chain([false]).collect(),
            _ => proof,
        })
    }

    /// A verifier that has drawn its secret points from `seed` and made its passes over the stream.
    pub fn listen(&self, seed: u64) -> Verifier<'_> {
        Verifier::after_stream(&*self.design, &self.public, self.stream, seed::random(seed, 0))
    }

    /// How many of `trials` verifiers, each with points of its own, accept `proof`.
    pub fn acceptances(&self, proof: &Bits, trials: u64, seed: u64) -> Result<u64, Error> {
        check("trials", trials, limits::TRIALS, "ask for fewer")?;
        let accepts = |&trial: &u64| {
            Verifier::after_stream(
                &*self.design,
                &self.public,
                self.stream,
                seed::random(seed, 2 + trial),
            )
            .check(proof)
            .verdict
            .is_ok()
        };
        Ok((0..trials).into_par_iter().filter(accepts).count() as u64)
    }
}

/// Each limited quantity, with its estimate, its limit and the t that would lower it.
fn loads(
    design: &dyn Design,
    public: &Public,
    estimate: &Estimate,
) -> [(&'static str, f64, u64, &'static str); 4] {
    let memory = design.layout(public).elements(public) as f64;
    let lower = "choose a smaller --t";
    let either = "leave out --t, or use a smaller graph";
    [
        ("coefficients in the proof", estimate.coefficients, limits::COEFFICIENTS, lower),
        (
            "elements in the verifier's memory",
            memory,
            limits::VERIFIER_ELEMENTS,
            "choose a larger --t",
        ),
        (
            "elements in the prover's tables",
            estimate.prover_elements,
            limits::PROVER_ELEMENTS,
            either,
        ),
        ("multiplications", estimate.steps, limits::STEPS, either),
    ]
}

/// The shape with the least proof and memory together, or else the one that is least past a limit.
fn cheapest(design: &dyn Design, stream: &UpdateStream, shapes: Vec<Public>) -> Public {
    let rank = |public: &Public| {
        let estimate = design.estimate(public, &stream.left);
        let loads = loads(design, public, &estimate);
        let excess = loads.iter().map(|load| load.1 / load.2 as f64).fold(1.0, f64::max);
        let outgrows_field = estimate.degree >= public.field.prime as f64;
        (outgrows_field, excess.to_bits(), (loads[0].1 + loads[1].1) as u64)
    };
    shapes.into_iter().min_by_key(rank).expect("t = 1 is among the shapes")
}

fn check_count(estimate: &Estimate, field: Field) -> Result<(), Error> {
    // The margin covers the rounding of a count that has more digits than a float.
    let needed = (estimate.count.max(estimate.degree) * (1.0 + 1e-12)) as u64;
    if needed < field.prime {
        return Ok(());
    }
    let advice = match (needed.saturating_add(1)..=limits::FIELD).find(|&size| is_prime(size)) {
        Some(prime) => format!("the least field that is safe is --field {prime}"),
        None => "no field here is large enough, so use a smaller graph, pattern or k".to_owned(),
    };
    let figure = if needed < u64::MAX { grouped(needed) } else { "more than 2⁶⁴".to_owned() };
    let danger = match estimate.count >= estimate.degree {
        true => format!("the count could reach {figure} and wrap around"),
        false => format!("a polynomial of degree {figure} could vanish everywhere"),
    };
    refuse(format!("{danger} in a field of {} elements; {advice}", grouped(field.prime)))
}
