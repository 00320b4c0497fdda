"""Reading saved notebooks, and writing files whole."""
