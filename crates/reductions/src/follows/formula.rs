//! Reading what stands inside Ω(…): a product of powers of n, m, p and log n.

use crate::Settings;

/// A product of powers. `number` is its value if it is a plain number.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Product {
    pub(super) vertices: f64,
    pub(super) edges: f64,
    pub(super) logs: f64,
    pub(super) passes: f64,
    /// The power of letters that mean nothing here.
    pub(super) unknowns: f64,
    number: Option<f64>,
}

impl Product {
    const ONE: Product =
        Product { vertices: 0.0, edges: 0.0, logs: 0.0, passes: 0.0, unknowns: 0.0, number: None };

    fn of_number(number: f64) -> Product {
        Product { number: Some(number), ..Product::ONE }
    }

    fn is_constant(self) -> bool {
        [self.vertices, self.edges, self.logs, self.passes] == [0.0; 4]
    }

    /// Unknown letters above and below the line must not seem to cancel.
    fn times(self, other: Product) -> Option<Product> {
        (self.unknowns * other.unknowns >= 0.0).then(|| Product {
            vertices: self.vertices + other.vertices,
            edges: self.edges + other.edges,
            logs: self.logs + other.logs,
            passes: self.passes + other.passes,
            unknowns: self.unknowns + other.unknowns,
            number: self.number.zip(other.number).map(|(a, b)| a * b),
        })
    }

    fn to_the(self, exponent: f64) -> Product {
        Product {
            vertices: self.vertices * exponent,
            edges: self.edges * exponent,
            logs: self.logs * exponent,
            passes: self.passes * exponent,
            unknowns: self.unknowns * exponent,
            number: self.number.map(|number| number.powf(exponent)),
        }
    }

    /// A constant beside a term that grows changes nothing. Other sums are not read.
    fn plus(self, sign: f64, other: Product) -> Option<Product> {
        let grows = |term: Product| {
            [term.vertices, term.edges, term.logs, term.passes].iter().all(|&e| e >= 0.0)
        };
        match (self.number, other.number) {
            (Some(a), Some(b)) => Some(Product::of_number(a + sign * b)),
            (None, Some(_)) if grows(self) => Some(self),
            (Some(_), None) if sign > 0.0 && grows(other) => Some(other),
            _ => None,
        }
    }

    fn logarithm(self) -> Option<Product> {
        match self {
            _ if self.is_constant() => {
                Some(Product { unknowns: self.unknowns.abs(), ..Product::ONE })
            }
            _ if self.vertices + self.edges > 0.0 && self.edges >= 0.0 && self.vertices >= 0.0 => {
                Some(Product { logs: 1.0, ..Product::ONE })
            }
            _ => None,
        }
    }
}

/// The product in the brackets with which `text` starts. The parameters of `settings` are numbers.
pub(super) fn read(text: &str, settings: &Settings) -> Option<Product> {
    let mut reader = Reader { rest: text, settings, depth: 0 };
    let product = reader.bracketed()??;
    let powers = [product.vertices, product.edges, product.logs, product.passes];
    powers.iter().all(|power| power.is_finite()).then_some(product)
}

struct Reader<'a> {
    rest: &'a str,
    settings: &'a Settings,
    depth: usize,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const DEEPEST: usize = 20;

impl Reader<'_> {
    fn eat(&mut self, words: &[&str]) -> bool {
        let rest = self.rest.trim_start();
        words.iter().find_map(|word| rest.strip_prefix(word)).map(|rest| self.rest = rest).is_some()
    }

    /// `None` if no bracket opens here, and `Some(None)` if what it holds cannot be read.
    fn bracketed(&mut self) -> Option<Option<Product>> {
        if !self.eat(&["(", "{", "\\left("]) {
            return None;
        }
        Some(self.sum().filter(|_| self.eat(&[")", "}", "\\right)"])))
    }

    fn sum(&mut self) -> Option<Product> {
        let mut sum = self.quotient()?;
        loop {
            let sign = if self.eat(&["+"]) {
                1.0
            } else if self.eat(&["-", "−"]) {
                -1.0
            } else {
                return Some(sum);
            };
            sum = sum.plus(sign, self.quotient()?)?;
        }
    }

    /// All that follows a slash divides, which is the reading that claims least.
    fn quotient(&mut self) -> Option<Product> {
        let mut quotient = self.product()?;
        while self.eat(&["/"]) {
            quotient = quotient.times(self.product()?.to_the(-1.0))?;
        }
        Some(quotient)
    }

    fn product(&mut self) -> Option<Product> {
        let mut product = self.power()?;
        loop {
            let ends = [")", "}", "/", "+", "-", "−", "\\right"];
            if ends.iter().any(|end| self.rest.trim_start().starts_with(end)) {
                return Some(product);
            }
            self.eat(&["*", "·", "⋅", "×", "\\cdot"]);
            product = product.times(self.power()?)?;
        }
    }

    fn power(&mut self) -> Option<Product> {
        self.depth += 1;
        let power = if self.depth > DEEPEST {
            None
        } else if self.eat(&["\\log", "log", "lg", "ln"]) {
            // The base changes only the constant.
            if !self.eat(&["₂"]) && self.eat(&["_"]) {
                self.atom()?;
            }
            let exponent = self.exponent()?;
            Some(self.power()?.logarithm()?.to_the(exponent))
        } else if self.eat(&["√", "\\sqrt", "sqrt"]) {
            Some(self.power()?.to_the(0.5))
        } else {
            Some(self.atom()?.to_the(self.exponent()?))
        };
        self.depth -= 1;
        power
    }

    /// 1 if there is none.
    fn exponent(&mut self) -> Option<f64> {
        if self.eat(&["^", "**"]) {
            return self.atom()?.number;
        }
        let digit = |c| SUPERSCRIPTS.chars().position(|digit| digit == c);
        let digits: Vec<usize> = self.rest.chars().map_while(digit).collect();
        self.rest = self.rest.trim_start_matches(|c| digit(c).is_some());
        Some(if digits.is_empty() {
            1.0
        } else {
            digits.iter().fold(0.0, |sum, &d| 10.0 * sum + d as f64)
        })
    }

    fn atom(&mut self) -> Option<Product> {
        if let Some(inner) = self.bracketed() {
            return inner;
        } else if self.eat(&["\\frac"]) {
            return self.bracketed()??.times(self.bracketed()??.to_the(-1.0));
        } else if self.eat(&["|V|"]) {
            return Some(Product { vertices: 1.0, ..Product::ONE });
        } else if self.eat(&["|E|"]) {
            return Some(Product { edges: 1.0, ..Product::ONE });
        }
        let start = self.rest.trim_start();
        self.rest = start.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        if let Ok(number) = start[..start.len() - self.rest.len()].parse() {
            return Some(Product::of_number(number));
        }
        // A word such as `poly` or `ex` is not a product of its letters.
        let word = start.split(|c: char| !c.is_ascii_alphabetic()).next()?;
        let word = word.split("log").next()?;
        let letter = start.chars().next().filter(|c| c.is_alphabetic())?;
        if word.len() > 1 && !word.chars().all(|c| "nmpk".contains(c)) {
            return None;
        }
        self.rest = &start[letter.len_utf8()..];
        let parameter = self.settings.params.get(&letter.to_string());
        Some(match letter {
            'n' => Product { vertices: 1.0, ..Product::ONE },
            'm' => Product { edges: 1.0, ..Product::ONE },
            'p' => Product { passes: 1.0, ..Product::ONE },
            _ => match parameter.and_then(|value| value.parse().ok()) {
                Some(number) => Product::of_number(number),
                None => Product { unknowns: 1.0, ..Product::ONE },
            },
        })
    }
}

#[cfg(test)]
#[test]
fn the_usual_ways_to_write_a_bound_are_read_and_others_are_not() {
    let powers = |text| {
        let product = read(text, &Settings::new(4).with_param("t", 4))?;
        Some([product.vertices, product.edges, product.logs, product.passes])
    };
    for text in ["(n²/p)", "(n^2 / p)", "(n*n/(2p − 1))", r"(\frac{n^{2}}{p})", "(|V|**2/p) bits"]
    {
        assert_eq!(powers(text), Some([2.0, 0.0, 0.0, -1.0]), "{text}");
    }
    assert_eq!(powers("(n log n)"), Some([1.0, 0.0, 1.0, 0.0]));
    assert_eq!(powers("(nlogn)"), Some([1.0, 0.0, 1.0, 0.0]));
    assert_eq!(powers("(√n/log² n)"), Some([0.5, 0.0, -2.0, 0.0]));
    assert_eq!(powers("(n^(1 − 1/t))"), Some([0.75, 0.0, 0.0, 0.0]));
    assert_eq!(powers("(m/(r² log_s² r))"), Some([0.0, 1.0, 0.0, 0.0]));
    for text in [
        "(|G'|/p)",
        "(ex(n, H))",
        "(n + m)",
        "(n^k)",
        "(n log log n)",
        "(n",
        "(n/polylog n)",
        "(2^n)",
    ] {
        assert_eq!(powers(text), None, "{text}");
    }
}
