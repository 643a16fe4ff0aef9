"""Power, efficiency, and how a pump behaves at other speeds."""
