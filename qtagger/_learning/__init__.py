"""Scoring and decoding: features, weights, lattices and Viterbi."""
