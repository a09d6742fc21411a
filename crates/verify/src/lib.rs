//! Sampling, exhaustion and SAT proofs of lowbound gadgets.
