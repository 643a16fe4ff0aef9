"""Draws a chart: lays it out as a scene of paths and texts, and writes that as SVG or PNG.

It uses matplotlib's paths, tick locator, font and rasteriser, but no `Figure`: that would make an object for
each tick and an SVG element for each marker, and read the user's own matplotlib settings.
"""
