"""How a pump behaves at other speeds."""
