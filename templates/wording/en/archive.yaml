field:
  id: ID
  date: Date
  rig: Rig
  group: Group
  pumps: Pumps
  title: Title
  institution: Institution
  replaces: Corrects
  replaced_by: Corrected by
  withdrawn: Withdrawn
  authors: Authors
  erased: Erased
  kind: Kind
  pump: Pump
  text: Text
listed: {one: "{shown} of 1 campaign.", other: "{shown} of {count} campaigns."}
verified: {one: Checked 1 campaign., other: "Checked {count} campaigns."}
add:
  added: "{file}: archived as {id} in {path}"
  present: "{file}: already archived as {id} in {path}"
  skipped: "{file}: passed over, as it is neither a protocol nor a PDF from labreport."
  replaces:
    one: It corrects the entry {ids}, which stays in the archive and leaves the trend.
    other: It corrects the entries {ids}, which stay in the archive and leave the trend.
  replaced: The entry {id} has since corrected it.
  undo: If that is wrong, `labreport archive withdraw {id} --reason …` gives the place back.
  withdrawn: It was withdrawn ({reason}). To let it count again, add a comment to the protocol and archive it anew.
  mismatch: >-
    {file}: warning pdf-mismatch: {text} The PDF is kept as it was handed in, and the results were computed anew.
    Add the PDF as labreport wrote it, and that takes its place.
  mismatch_not_kept: "{file}: warning pdf-mismatch: {text} The archive keeps the PDF that it has."
  apart:
    one: Measurement {runs} stands apart from its class. It is archived, but left out of the trend.
    other: Measurements {runs} stand apart from their class. They are archived, but left out of the trend.
  ask_erased: "{file}: this campaign was erased from the archive (entry {id}). Add it again, with all that was erased? [y/N]"
erase:
  none: There is nothing to erase. No such entry is in the archive, or it is erased already.
  chosen: {one: "This entry will be erased:", other: "These {count} entries will be erased:"}
  personal: >-
    Names, group, own text, answers, remarks, comments, photos, source files and the PDF are removed. Rig, date and
    readings stay.
  everything: Everything is removed, including rig, date and readings. No trend will show these readings any more.
  record: The archive records the id, the time and this reason, “{reason}”.
  names_left: >-
    Warning: the rig's description stays, and it has words that are also an author's name: {names}.
    `labreport archive erase` with --all removes the rig too.
  names_exported: "Warning: the file still has these words in the rig's description, and they are also an author's name: {names}."
  rewritten: {one: "This text has one of the names, and will read:", other: "These texts have one of the names, and will read:"}
  spared:
    one: "This entry is a later version or has a similar name. It is not erased, unless you erase it by its id:"
    other: "These entries are later versions or have similar names. They are not erased, unless you erase them by their ids:"
  ask: This cannot be undone. Erase? [y/N]
  done: {one: 1 entry is erased., other: "{count} entries are erased."}
  not_reached: Backups, git history and files that were exported earlier are not reached.
  no_reason: reason erased
withdraw:
  done: The entry {id} is withdrawn. It stays in the archive, and no longer counts in a trend or a review.
  already: The entry {id} was withdrawn before ({reason}).
  restored: {one: "The entry {ids} counts again.", other: "The entries {ids} count again."}
logbook:
  kind: {repair: Repair, calibration: Calibration, other: Note}
  every: all
  added: Entered as {id} in the logbook of the folder {path}.
  future: >-
    The date {date} lies in the future. If it is mistyped, `labreport archive withdraw {id} --reason …` takes the entry
    back.
  unmatched: >-
    No archived campaign has this rig and pump, so no trend shows the entry yet. If a name is mistyped,
    `labreport archive withdraw {id} --reason …` takes the entry back.
  listed: {one: "{shown} of 1 entry.", other: "{shown} of {count} entries."}
  copied: {one: 1 entry of the logbook was copied., other: "{count} entries of the logbook were copied."}
fault:
  note: This entry of the logbook is missing or changed. `labreport archive add` with a backup of the archive restores it.
  changed: This file no longer matches its checksum. Restore the campaign from a backup.
  missing: This file is missing. Restore it from a backup.
  extra: This was not archived by labreport. Move it out of the archive.
  system_file: A file manager has left this file. It does no harm, and may be deleted.
  unreadable: This file cannot be read. Check its permissions and the disk.
  missing_bag: >-
    The register lists this campaign, but its folder is gone. Restore it from a backup, or add it again.
  stray_bag: >-
    The register does not list this folder. If it belongs here, `labreport archive add` with its path enters it.
  other_bag: >-
    The checksums in this folder are not those that the register recorded: the campaign was packed anew, or the
    register was edited. Compare both with a backup.
  register: The register is incomplete or has lines that cannot be read. Restore it from a backup.
  no_register: >-
    Without the register, a campaign that is missing as a whole cannot be noticed. The next
    `labreport archive add` rebuilds it from the campaigns that are there.
  interrupted: >-
    An `add`, `note`, `withdraw` or `erase` is at work here, or was interrupted. The next of these commands finishes or removes this.
trend:
  title: "{pump} at {conditions}"
  number: serial number {number}
  too_few: Too few dates to judge a drift. Campaigns within {days} days count as one.
  steady: "A line through the points changes {symbol} by {size}. That does not prove a drift."
  day: "On {first}: {text}"
  period: "From {first} to {last}: {text}"
  slope: From {first} to {last}, {symbol} changed by {size}, or {share}.
  step: Between {first} and {last}, {symbol} stepped by {size}, or {share}.
  beyond_uncertainty: That is more than uncertainty and scatter explain.
  beyond_scatter: That is more than the scatter explains, provided that the gauges' errors have stayed the same.
  repaired: The logbook has a repair after that, on {date}.
  calibrated: "The logbook has a calibration in that time, which may have shifted the readings: {dates}."
  rise: >-
    After its fall, {symbol} rose by about {size} between {first} and {last}, so the trend starts anew there. If
    the pump was repaired, enter that in the logbook.
  note_it: The command is `labreport archive note TEXT --date DAY {options}`.
  falls: >-
    Possible causes are wear, deposits, a lower speed or a faulty measurement. Check the gauges first, then the pump.
  rises: >-
    Possible causes are an overhauled or exchanged pump, a higher speed or a faulty measurement. Check the gauges
    first, then the rig's records. If the pump was repaired, enter that in the logbook.
  pump_changed: >-
    {name}: the protocols give the serial numbers {numbers}, so each has a series of its own.
  left_out:
    damaged:
      one: "A damaged campaign was left out: {names}. Run `labreport archive verify`."
      other: "{count} damaged campaigns were left out: {names}. Run `labreport archive verify`."
    damaged_notes:
      one: "A damaged entry of the logbook was left out: {names}. Run `labreport archive verify`."
      other: "{count} damaged entries of the logbook were left out: {names}. Run `labreport archive verify`."
    apart:
      one: "One campaign stands apart from its class, and was left out: {names}."
      other: "{count} campaigns stand apart from their classes, and were left out: {names}."
    controlled:
      one: "Curves of a controlled pump, which do not show its wear, were left out of one campaign: {names}."
      other: "Curves of a controlled pump, which do not show its wear, were left out of {count} campaigns: {names}."
    undated:
      one: "A campaign without a date was left out: {names}."
      other: "{count} campaigns without a date were left out: {names}."
    spoiled:
      one: "Measurements with an error, a faulty circuit or a rising curve were left out of one campaign: {names}."
      other: "Measurements with an error, a faulty circuit or a rising curve were left out of {count} campaigns: {names}."
    not_covered:
      one: "Measurements whose readings do not span the flow were left out of one campaign: {names}. --flow sets another."
      other: "Measurements whose readings do not span the flow were left out of {count} campaigns: {names}. --flow sets another."
plot:
  caption: Trend of pump {pump}
  date: Date of the test
  bars: expanded uncertainty (95 %)
  rise: Rise that the logbook does not explain
  mean: Mean, no drift shown
  drift: Drift by {size}
eln:
  title: Pump test
  rights:
    name: No licence stated
    description: The protocol states no licence. Ask its authors before you reuse it.
  file:
    report: The lab report
    results: The results in SI units
    campaign: The archive's description of the campaign
    protocol: The measurement protocol as typed
    source: A file that the protocol refers to
refused:
  no_archive:
    message: There is no archive here.
    fix: Name its folder with --archive, or start one with `labreport archive add PROTOCOL`.
  not_empty:
    message: This is neither an archive nor an empty folder.
    fix: After --archive, give an archive, an empty folder or a new name.
  newer:
    message: This was written by a newer labreport, in archive format {found}; this one reads up to format {known}.
    fix: Update labreport. Nothing was changed.
  unreadable:
    message: This cannot be read ({cause}).
    fix: Check the permissions and the disk.
  damaged:
    message: This archived campaign is damaged ({file}).
    fix: >-
      `labreport archive verify` lists the damage. Move the folder out of the archive, then add its backup or its
      protocol again.
  damaged_eln:
    message: This .eln file is incomplete, or a file in it does not match its checksum.
    fix: Export the campaign again, or add its protocol or PDF.
  no_reason:
    message: A withdrawal needs a reason.
    fix: Write, for example, --reason "an old draft".
  no_erasure_reason:
    message: An erasure needs a reason.
    fix: Write, for example, --reason "asked for it".
  erase_what:
    message: Say in just one way what is to be erased.
    fix: Give an id, or --author NAME, or --before DATE.
  no_day:
    message: “{typed}” is no date.
    fix: Write 2024, 2024-05 or 2024-05-17.
  several_authors:
    message: "“{typed}” fits several people: {names}. Nothing was erased."
    fix: Give the whole name, or an id from `labreport archive list --author NAME`.
  not_confirmed:
    message: Nothing was erased.
    fix: Answer with y, or give --yes.
  changed_meanwhile:
    message: Another program has changed these entries meanwhile. Nothing was erased.
    fix: Run the command again.
  erase_damaged:
    message: This archived campaign is damaged ({file}). Nothing was changed.
    fix: Restore it from a backup first, or erase it with its readings by `labreport archive erase {id} --all --reason …`.
  not_separable:
    message: This campaign's readings cannot be written as a protocol of their own. Nothing was changed.
    fix: "`labreport archive erase {id} --all --reason …` erases it with its readings."
  not_anonymous:
    message: This campaign's readings cannot be written as a protocol without names. No file was written.
    fix: Hand on a copy of its sources from which you have taken the names yourself.
  not_deleted:
    message: An erasure is not finished, because old files could not be deleted ({cause}).
    fix: Close any program that has them open, or get the right to delete them. Then run the command again.
  erase_link:
    message: This is a link to a folder elsewhere, which an erasure would not reach. Nothing was erased.
    fix: Move that folder into the link's place.
  was_erased:
    message: This campaign was erased from the archive (entry {id}), and was not added again.
    fix: If it is to come back with all that was erased, give --yes.
  nothing_left:
    message: The entry {id} was erased with its readings, so there is nothing to export.
    fix: "`labreport archive list` shows the other entries."
  replaces_or_not:
    message: --replaces and --no-replace exclude each other.
    fix: Give only one of them.
  busy:
    message: Another program has been writing to this archive for {seconds} seconds.
    fix: Try again once it has finished.
  nothing:
    message: No protocol and no PDF from labreport was found.
    fix: Folders and ZIP files are searched for .yaml, .yml, .pdf and .eln files, with their subfolders.
  unknown_id:
    message: No campaign has the id “{id}”.
    fix: "`labreport archive list` shows the ids. The first four characters will do."
  ambiguous_id:
    message: "“{id}” fits several campaigns: {ids}."
    fix: Give the whole id, or the name of the campaign's folder.
  replaces_several:
    message: Only one campaign at a time can correct an entry.
    fix: Give one protocol or PDF.
  replaces_late:
    message: This campaign is already archived as {id}, and entries never change.
    fix: Note the correction in the protocol (a comment will do), then add it again with --replaces.
  no_date:
    message: “{typed}” is no date or period.
    fix: Write 2024, 2024-05 or 2024-05-17, or a range such as 2019..2024.
  unknown_pump:
    message: No archived campaign has a pump “{pump}”.
    fix: "The archive has: {pumps}."
  no_curve:
    message: None of the chosen campaigns has a usable curve of {pump} alone.
    fix: A trend needs campaigns with a date, in which the pump ran by itself without an error.
  all_apart:
    message: Every chosen curve of {pump} stands apart from its class.
    fix: Choose more campaigns, and the trend names those that it leaves out.
  note_text:
    message: An entry of the logbook needs a text of at most {most} characters.
    fix: Write, for example, "New impeller".
  note_kind:
    message: “{typed}” is no kind of entry.
    fix: Write {kinds}.
  note_date:
    message: “{typed}” is no day.
    fix: Write 2024-05-17 or 17.05.2024.
  note_damaged:
    message: This entry of the logbook is missing or damaged.
    fix: "`labreport archive add` with a backup of the archive restores it."
  unknown_speed:
    message: The pump was not measured alone at the speed “{typed}”.
    fix: "Measured speeds: {speeds}."
  no_flow:
    message: “{typed}” is no flow with a known unit.
    fix: Write, for example, --flow "40 l/min".
  flow_not_covered:
    message: No measurement's readings span the flow “{typed}”, and a trend does not extrapolate.
    fix: Leave out --flow to get one amid the readings.
  suffix:
    message: The file's name must end in {suffixes}.
    fix: Give such a name after -o.
  inside:
    message: This lies inside the archive, which holds campaigns only.
    fix: After -o, give a place outside it.
readme: |
  ARCHIVE OF PUMP TESTS

  This folder was written by labreport and can be read without it.

  campaigns/ has one folder for each campaign (one group, one rig, one day),
  named by date, rig, group and id. Each is a BagIt bag (RFC 8493):

    data/report.pdf       the lab report; read this first
    data/sources/         the protocol (YAML text) and its files, as typed
    data/renamed/         sources whose names not every computer allows
    data/results.json     the results in m³/s, Pa, m, W and 1/min; "dp" is the
                          pressure rise, "u_…" a standard uncertainty and
                          "U_…" the expanded one for 95 %
    data/campaign.json    date, rig, group, pumps, the sources' original paths,
                          and the version of this format
    *.txt                 the bag's description and SHA-256 checksums

  Entries never change. A correction is a new entry, which names the old one
  under "replaces" in campaign.json. An entry with a file in withdrawn/ no
  longer counts and corrects nothing; that file gives the reason.

  The one exception is an erasure. A folder with "without-names" in its name
  holds only rig, date and readings, and one that begins with "erased" holds
  none of them. Its campaign.json says when and why it was erased.

  logbook/ has one file for each repair, calibration or other note, with its
  date and text. An empty "rig" or "pump" in it stands for all of them.

  register-sha256.txt lists all entries, so that a lost one is noticed.
  To check the archive, run `labreport archive verify`, any BagIt validator, or

    sha256sum -c register-sha256.txt                          (here)
    sha256sum -c tagmanifest-sha256.txt manifest-sha256.txt   (in each bag)

  Edit nothing here. To back the archive up, copy the whole folder.
