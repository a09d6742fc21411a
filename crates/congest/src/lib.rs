//! A CONGEST simulator and distributed subgraph detection.
