"""The page of `labreport mark`.

`app` has the routes, and `session` the class that is being marked. `overview` and `work` turn it into what
the page shows, and `changes` applies what the instructor does. The page itself is in `static/marking`.
"""
