"""Building the grammar, stems and templates that the generator of readings works from."""
