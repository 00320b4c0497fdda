"""Running the students' notebooks, and judging what they answer."""
