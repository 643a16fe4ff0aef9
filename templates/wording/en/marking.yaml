missing: "No hand-in: {names}."
unserved_row: "No hand-in fits the row of {name} ({id})."
misfit: "The hand-in of {name} fits no row of {roster}, or several."
misfit_team: "It is not clear which team of {roster} handed in {name}."
refused:
  roster_misfit:
    message: The list does not fit the hand-ins, so no grade was given.
    fix: Download the list and the hand-ins again, from the same assignment and with the same filter. With a list of your own, name each folder as its student or group is named there.
  roster_unreadable:
    message: This list cannot be read.
    fix: Give the CSV file as the platform wrote it. Save a workbook as CSV first.
  roster_empty:
    message: This list has no students.
    fix: Download it again without a filter.
  roster_unknown:
    message: This is neither Moodle's worksheet in English or German, nor Canvas's gradebook, nor ILIAS's status file.
    fix: Download the list again. A list of your own needs a column "Name", and may have "ID" and "Group".
  roster_assignment:
    message: "It is not clear which column of the gradebook is to be filled. Its assignments are: {names}."
    fix: Name one by its title or its number (--assignment).
  roster_ragged:
    message: This row has {count} cells, but the header has {width}.
    fix: Download the list again, and do not edit it.
  roster_twice:
    message: "{id} is in the list twice."
    fix: Give each student one row. Namesakes need a column "ID".
  roster_no_id:
    message: This row does not say whose it is.
    fix: Fill in its first columns, or download the list again.
  roster_maximum:
    message: The list states no maximum grade.
    fix: Set the assignment's points in the platform, and download the list again.
  marks_damaged:
    message: The marks cannot be read ({cause}). The file was left as it is.
    fix: Repair it or restore a copy. To begin anew, choose another folder.
  marks_newer:
    message: A newer version of labreport wrote these marks. The file was left as it is.
    fix: Update labreport.
  marks_busy:
    message: Another program has held the marks for {seconds} seconds, so this change was not saved.
    fix: Try again.
  points:
    message: Points must be a number from 0 to {maximum}.
    fix: Correct the number.
  gone:
    message: This entry does not exist any more, so the change was not saved.
    fix: Load the page again.
  comment_changed:
    message: This comment was changed in another window, so your text was not saved.
    fix: Copy your text, and load the page again.
  split_without_row:
    message: On its own, {name} would belong to nobody in the list.
    fix: Name the file or folder after its student, and read the class again.
one_mark: Overall mark
