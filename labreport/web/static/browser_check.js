// Shows the notice for a browser that is too old. This is no module, so it runs where the page's own code cannot.

// `:has()` came with Chrome 105 and Firefox 121, and `AbortSignal.timeout` with Safari 16.
if (!(window.CSS && CSS.supports("selector(:has(a))") && window.AbortSignal && "timeout" in AbortSignal)) {
  const notice = document.getElementById("old-browser");
  if (notice) notice.hidden = false;
}
