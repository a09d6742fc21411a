//! Figures, plots and handouts, made through the public interface.

mod figures;
mod gadgets;
mod handouts;
mod plots;
