// What the marking page and its server tell each other. `web/marking/overview.py` and `work.py` write it.

declare namespace Marking {
  type Slot = "hand_ins" | "plan" | "roster";
  type Named = { id: string; name: string };
  type Activity = { job: "reading" | "writing"; done: number; count: number };

  interface State {
    stamp: string;
    activity: Activity | null;
    folder: string;
    inputs: Record<Slot, Named[]>;
    assignments: string[];
    assignment: string;
    failures: { reading?: string[]; writing?: string[] };
    class: Class | null;
    written: { files: string[]; fresh: boolean } | null;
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

  /** Where the instructor is. `task` is empty while all tasks are shown. */
  type Place = { view: string; group: string; task: string };
}
