"""The page of `labreport mark`.

`app` has the routes, and `session` the class that is being marked. `overview` and `work` turn it into what
the page shows, and `changes` applies what the instructor does. `archiving` adds a group to the archive, and
`browsing` shows the archive. The page itself is in `static/marking`.
"""
