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
encrypted: "Warning: anyone on this network can use the page without logging in, and read the starting protocol."
proxied:
  head: "The proxy finds the lab page at:"
  note: Whoever reaches the proxy or this address can use the page and read the plans. labreport asks for no login.
plan:
  offered: "{path} is at {url}"
  read: "{path} has changed, and the new version is at {url}"
  broken: "{path} is not offered until this is mended:"
  kept: "{path} has changed and cannot be used. Its last good version is offered until this is mended:"
  gone: "{url} is no longer offered: its plan has left the folder."
  passed_over: "{path} is not offered: a folder with a protocol of the usual name is one plan. To offer several, give that protocol a name or a folder of its own."
list:
  choose: Choose your experiment
  missing: No experiment is offered at this address at the moment.
  broken: Not available at the moment. Please tell your instructor.
name:
  message: The name of this plan cannot be its address.
  fix: Rename it.
failed:
  message: Reading this plan failed ({cause}).
  fix: “labreport check” on it gives details.
root_path:
  message: “{path}” cannot be the path of an address.
  fix: Give --root-path only the part after the host name, such as /lab.
proxy:
  message: “{proxy}” is neither an IP address nor a network.
  fix: Give --proxy the address from which the proxy connects, such as 127.0.0.1.
key_alone:
  message: There is a key, but no certificate.
  fix: Name the certificate with --certfile.
unreadable:
  message: "{file} cannot be read: {cause}."
  fix: Check the path, and that this user may read the file.
certificate:
  message: "No certificate with its key was found in: {files}."
  fix: --certfile takes the certificate with its chain, and --keyfile its key. Both must be in the PEM format, and the key must have no password.
