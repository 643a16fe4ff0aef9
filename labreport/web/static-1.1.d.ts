// The types of what newer files import from the JavaScript of 1.1.0, which tsconfig.json lists and leaves unchecked.
// With `noResolve`, tsc does not follow an import into such a file, and takes the declaration of that name from here.

type Content = Node | string | false | null | undefined | 0 | Content[];
type Properties = Record<string, unknown>;
/** The place of a value in the form, such as ["runs", 0, "readings", 2, 1]. */
type Path = (string | number)[];

declare module "*/dom.js" {
  export function h<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag, properties?: Properties, ...children: Content[]
  ): HTMLElementTagNameMap[Tag];
  export function fill(element: Element, ...children: Content[]): void;
  export function button(text: Content, onclick: (event: MouseEvent) => unknown, properties?: Properties): HTMLButtonElement;
  export function iconButton(
    sign: string, label: string, onclick: (event: MouseEvent) => unknown, properties?: Properties
  ): HTMLButtonElement;
  export function card(...content: Content[]): HTMLElement;
  export function hint(text: Content): Content;
  export function fold(id: string, title: Content, open: boolean, ...content: Content[]): HTMLDetailsElement;
  export function unfold(id: string): void;
  export function uncover(element: Element): void;
  export function choices(label: string, name: string, buttons: HTMLElement[]): HTMLElement;
  export function drawing(text: string, label: string): Element;
  export function filePicker(
    text: Content, id: string, take: (files: File[]) => unknown, properties?: Properties
  ): [HTMLInputElement, HTMLButtonElement];
  export function dropping(take: (files: File[]) => unknown): Properties;
  export function idOf(path: Path): string;
  export function onPhone(): boolean;
}

declare module "*/words.js" {
  export const setup: Record<string, any>;
  export function speak(...wishes: (string | null | undefined)[]): void;
  export function language(): string;
  export function forms(): { protocol: Shape; [more: string]: any };
  export function say(key: string, values?: Record<string, string | number>): string;
}

declare module "*/status.js" {
  export function tell(topic: string, kind: "note" | "warning" | "error", ...content: Content[]): void;
  export function tellBriefly(topic: string, ...content: Content[]): void;
  export function tellFailure(topic: string, failure: unknown): void;
  export function hush(topic: string): void;
}

type FormColumn = { header: string; name: string; unit: string };
type FormTable = { columns: FormColumn[]; rows: { cells: string[]; excluded: string | null }[]; locked: boolean };
/** A key of the protocol's schema, as `draft/form_schema.py` describes it. */
type Shape = { kind: string; label: string; keys: Record<string, Shape>; [more: string]: unknown };

/** A line of a join's preview, as `draft/joining/merge.py` describes it. */
type JoinEntry = {
  status: string; path: Path; own: any; other: any; id: string; options: string[]; choice: string; reason: string;
};

declare module "*/state.js" {
  export const state: { id: string | null; edited: boolean; tab: string; run: number; table: string | null; base: any; form: any; facts: any };
  export function get(path: Path): any;
  export function put(path: Path, value: unknown): void;
  export function remove(path: Path): void;
  export function isFilled(value: unknown): boolean;
  export function draft(withImages: boolean): unknown;
  export function draftFiles(): Record<string, string>;
}

declare module "*/live.js" {
  export function typed(): void;
  export function changed(focus?: string): void;
  export function moved(focus?: string): void;
  export function changedUndoably(message: string, focus?: string): void;
}

declare module "*/fields.js" {
  export const VERBATIM: Properties;
  export function input(path: Path, properties?: Properties): HTMLInputElement | HTMLTextAreaElement;
  export function labelled(text: Content, control: HTMLElement, hint?: Content, ...tools: Content[]): HTMLElement;
  export function dropdown(
    value: string, options: string[][], choose: (value: string) => unknown, properties?: Properties
  ): HTMLSelectElement;
  export function group(title: Content, properties: Properties, ...content: Content[]): HTMLElement;
  export function bareUnit(shape: Shape, path?: Path): string;
}

declare module "*/columns.js" {
  export function ownName(column: FormColumn): string;
  export function knownColumn(column: FormColumn): unknown;
  export function makeColumn(name: string, unit: string, isKnown: boolean): FormColumn;
  export function columnLabel(column: FormColumn): string;
  export function unitOf(column: FormColumn, path: Path): string;
}

declare module "*/places.js" {
  export function nameOf(path: Path, form?: unknown): string;
  export function rigShape(): Shape;
  export function pumpShape(): Shape;
  export function runShape(): Shape;
}

declare module "*/run_settings.js" {
  export function digest(run: unknown, form?: unknown): string;
}

declare module "*/drafts.js" {
  export function saveFiles(): Promise<void>;
}

declare module "*/photos.js" {
  export function addPhoto(file: File, use: (name: string) => void): Promise<void>;
}

declare module "*/schema_fields.js" {
  export function recordFields(shape: Shape, path: Path, options?: { without?: string[] }): Content;
  export function fixedFields(shape: Pick<Shape, "kind" | "keys">, value: unknown): Content;
}

declare module "*/options.js" {
  export function rigKeys(): any;
}

declare module "*/table.js" {
  export function tableEditor(path: Path, columns?: FormColumn[]): HTMLElement;
}

declare module "*/api.js" {
  export function ask(path: string, body?: unknown, seconds?: number): Promise<any>;
  export function base64(blob: Blob): Promise<string>;
  export function encodedFiles(files: File[]): Promise<Record<string, string>>;
}

declare module "*/storage.js" {
  export function recall(name: string): any;
  export function remember(name: string, value: unknown): boolean;
}

declare module "*/zip.js" {
  export function zipped(files: [string, Uint8Array][]): Blob;
}
