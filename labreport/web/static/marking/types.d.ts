// What the marking page and its server tell each other. `overview.py`, `work.py` and `browsing.py` in `web/marking` write it.

declare namespace Marking {
  type Slot = "hand_ins" | "plan" | "roster";
  type Named = { id: string; name: string };
  type Activity = { job: "reading" | "writing" | "archiving"; done: number; count: number };

  interface State {
    stamp: string;
    activity: Activity | null;
    folder: string;
    inputs: Record<Slot, Named[]>;
    assignments: string[];
    assignment: string;
    failures: Partial<Record<Activity["job"], string[]>>;
    class: Class | null;
    written: { files: string[]; fresh: boolean } | null;
    archive: { folder: string; is_named: boolean; is_alone: boolean; can_open: boolean };
    archived: Archived | null;
  }

  interface Class {
    /** Changes when the groups have been formed anew. */
    stamp: string;
    rubric: Criterion[];
    comments: Comment[];
    scale: string[];
    groups: Group[];
    missing: Named[];
    unowned: string[];
    steps: string[];
    cautions: string[];
    obstacles: string[];
  }

  type Criterion = { id: string; title: string; points: number; kind: string; section: string; is_task: boolean; working: boolean };
  /** Its `criterion` is empty if it is on the whole work. */
  type Comment = { id: string; text: string; deduction: number; criterion: string };
  type Finding = { code: string; severity: string; place: string; text: string; common: boolean };
  type Suspicion = { id: string; code: string; text: string; passed: boolean };

  interface Group extends Named {
    number: number;
    /** Its name as findings have it. */
    label: string;
    students: string[];
    authors: string[];
    status: string;
    status_text: string;
    readable: boolean;
    findings: Finding[];
    suspicions: Suspicion[];
    files: { name: string; student: string; role: string }[];
    hand_ins: { key: string; name: string }[];
    versions: Named[];
    version: string;
    /** In the order of the rubric. */
    lines: Line[];
    comments: string[];
    remark: string;
    grade: string;
    points: number | null;
    so_far: number;
    of: number;
    changed: boolean;
  }

  interface Line {
    automatic: number | null;
    given: number | null;
    points: number | null;
    deduction: number;
    remark: string;
    question: string;
    status: string;
    message: string;
    answer: string;
    solution: string;
  }

  type TextNode = string | [keyof HTMLElementTagNameMap, Record<string, string | number | null>, ...TextNode[]];

  interface Work {
    sections: { key: string; title: string; text: TextNode[]; is_own: boolean }[];
    answers: { id: string; text: TextNode[]; working: TextNode[] }[];
    charts: { caption: string; description: string; svg: string }[];
  }

  /** The outcomes are by the group's id. */
  type Archived = { outcomes: Record<string, Outcome>; fresh: boolean };
  type Outcome = { status: "added" | "present" | "erased" | "failed"; id: string; remarks: string[]; left_out: string[] };

  type Rig = { name: string; pumps: string[] };
  type Campaigns = { campaigns: Campaign[]; matching: number; count: number; page: number; pages: number; problems: string[] };
  type Trend = { series: { chart: Work["charts"][0]; verdicts: string[] }[]; findings: { text: string; severity: string }[] };
  type Note = { id: string; date: string; rig: string; pump: string; kind: string; text: string };

  interface Campaign {
    id: string;
    date: string;
    rig: string;
    pumps: string[];
    title: string;
    course: string;
    group: string;
    authors: string[];
    replaced_by: string;
    /** The reason. */
    withdrawn: string | null;
    /** The time. */
    erased: string;
    has_readings: boolean;
  }

  /** See `Change` in `web/marking/changes.py`. */
  interface Change {
    do: string;
    group?: string;
    id?: string;
    text?: string;
    was?: string;
    number?: number | null;
    on?: boolean;
    hand_ins?: string[];
    slot?: Slot;
  }

  /** Where the instructor is. `task` is empty while all tasks are shown, and `part` is the archive's. */
  type Place = { view: string; group: string; task: string; part: string };
}
