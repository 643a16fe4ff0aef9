missing: "No hand-in: {names}."
no_hand_in: no hand-in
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
    message: This is neither Moodle's worksheet in English, German or Spanish, nor Canvas's gradebook, nor ILIAS's status file.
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
  without_exercise:
    message: This class was marked with the tasks of an exercise, and these are lacking now. No grade was given.
    fix: Give the plan again (--plan).
  roster_is_output:
    message: The grades would overwrite this list.
    fix: Give the list as it was downloaded, or choose another folder after -o.
one_mark: Overall mark
task: Task “{id}”
earlier_row: not in this review
kept_copy: "The marks of the earlier table could not be read, so it was kept as {path}."
column: {number: No., group: Group, id: ID, name: Name, points: Points, of: Out of, comment: Comment, task: Task and comments}
sheet:
  total: "Points: {points} of {of}"
  grade: "Grade: {grade}"
  unfinished: The marking is not finished yet.
  answer: "Your answer: {answer}"
  overruled: Your instructor has set these points.
  made: Made with labreport {version}.
  too-smooth: Your readings scatter less than measured values usually do. Please tell your instructor how they came about.
  pages-changed: Your PDF was changed after it was built. Please tell your instructor what was changed.
  pdf-mismatch: Your PDF does not agree with the data that it carries. Please tell your instructor how it was made.
  suspicion: Your instructor has a question on how this work came about. Please get in touch.
steps:
  moodle_grades: In the assignment's list of submissions, choose “Upload grading worksheet”, and upload grades.csv with UTF-8 and comma. Do this first, because feedback files make Moodle skip rows.
  moodle_box: Leave “Allow updating records that have been modified more recently in Moodle than in the spreadsheet” unticked. Tick it only if the preview lacks grades, as it does on a second upload. It then overwrites what was entered in Moodle meanwhile.
  moodle_sheets: In the assignment from which the hand-ins came, choose “Upload multiple feedback files in a zip”, and upload feedback.zip. Check the names in the preview before you confirm.
  ilias_grades: With the status file plugin, rename grades.csv to status.csv and upload it. Otherwise type its marks into “Submissions and Grades”. Set “passed” or “failed” yourself.
  ilias_sheets: Under “Submissions and Grades”, choose “Multi-Feedback”, and upload feedback.zip. Of a team, it reaches the members who have a folder in the download.
  canvas_grades: In the gradebook, choose “Import”, and upload grades.csv. Check the changes before you save them. The comments are on the sheets only.
  canvas_sheets: On the assignment's page, choose “Re-Upload Submissions”, and upload feedback.zip. Canvas shows each sheet under the name of the submitted file, so tell the students that it is a PDF.
  own_grades: grades.csv has everyone's points and comments. Enter them where you keep the grades.
  with_roster: To upload the grades instead, give the platform's own list as well, such as Moodle's grading worksheet.
  own_sheets: The folder “feedback” and feedback.zip have a sheet for each group. Give each group its own only.
caution:
  changed: "The files have changed since they were marked, and the earlier marks still count: {names}."
  unmarked: "No grade, because a task is not marked yet: {names}."
  no_scale_item: "No grade, because no item of the assignment's scale is chosen: {names}."
  several_groups: "No grade, because they are in more than one group: {names}."
  locked: "No grade, because it is locked or excused in the platform: {names}."
  missing: "No grade, because nothing was handed in: {names}."
  not_downloaded: "No grade, because the list has a submission that the download lacks: {names}. Download the hand-ins again."
  other_version: "Marked by a version that another member of the group handed in: {names}. Split the group if each is to be marked alone."
  not_served: "The platform cannot deliver these sheets to every member, so hand them out from the folder “feedback”: {names}."
  zero: "Some versions of Moodle do not save a grade of 0. Check these after the upload: {names}."
  replaces: "The upload replaces a grade or a comment that the list has already: {names}."
