"""The lab page.

`draft` turns a protocol into what the page's forms show, and back. `jobs` answers the page's requests, in
processes of its own. `server` is the HTTP side, and `static` the page. `marking` is the instructor's
page, an application of its own.
"""
