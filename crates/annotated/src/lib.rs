//! Prover-and-verifier schemes for annotated graph streams.
