//! Plots, gadget figures and the HTML site of lowbound.
