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
  export function say(key: string, values?: Record<string, string | number>): string;
}

declare module "*/status.js" {
  export function tell(topic: string, kind: "note" | "warning" | "error", ...content: Content[]): void;
  export function tellBriefly(topic: string, ...content: Content[]): void;
  export function tellFailure(topic: string, failure: unknown): void;
  export function hush(topic: string): void;
}
