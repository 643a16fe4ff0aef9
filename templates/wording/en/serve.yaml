local:
  head: "The lab page is at:"
  note: Only this computer can reach it. --host 0.0.0.0 opens it to the whole lab.
shared:
  head: "The address to share:"
  note: "Warning: anyone on this network can use the page without logging in, and read the starting protocol. The connection is not encrypted."
  code: "A phone opens {url} from this code:"
without_answers: The page starts without the names and answers of this file. To go on working on it, open it on the page.
stop: Ctrl+C stops the server.
taken:
  message: Port {port} is already in use.
  fix: Stop the program that uses it (labreport serve may be running already), or choose another with --port.
forbidden:
  message: Port {port} needs a permission that you lack.
  fix: Choose one from 1024 upwards with --port.
host:
  message: “{host}” is not an address of this computer.
  fix: --host 0.0.0.0 listens on all of its addresses.
