"""A person's file gives checked, frozen values, or all its mistakes with their lines."""
