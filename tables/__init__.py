"""The product catalogue, one TOML file for each family."""
