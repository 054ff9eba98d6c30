"""The strata and water of each section, from the boreholes. See `loading.load_ground`."""
