// What the server sends. Each is the C# record of the same name.

interface Position {
  easting: number;
  northing: number;
}
interface Bounds {
  west: number;
  south: number;
  east: number;
  north: number;
}
interface Outline {
  rings: number[][];
  lines: number[][];
  points: number[];
}
interface ShadedValue {
  text: string;
  shade: string | null;
}

interface MapKey {
  text: string;
  colour: string;
  form: 'area' | 'hatch' | 'line' | 'dash' | 'point';
  outline: Outline;
}
interface MapLayer {
  id: string;
  title: string;
  keys: MapKey[];
  isGround: boolean;
  isShown: boolean;
  picture: Bounds | null;
  note: string | null;
}
interface MappedElement {
  id: string;
  kind: string;
  rating: ShadedValue;
  outline: Outline;
  centre: Position | null;
  group: string[];
  centroid: Position | null;
  isMoved: boolean;
}
interface SiteMap {
  grid: string;
  bounds: Bounds;
  layers: MapLayer[];
  elements: MappedElement[];
  ratings: MapKey[];
  reasons: string[];
}
interface InfoSheet {
  title: string;
  subtitle: string;
  facts: { label: string; value: ShadedValue }[];
  passages: { heading: string; lines: string[] }[];
  slidePaths: Outline;
}

interface LayoutStep {
  id: string;
  to: Position | null;
  isRoute: boolean;
}
interface ValuePair {
  label: string;
  before: ShadedValue;
  after: ShadedValue;
}
interface ElementTrial {
  element: MappedElement;
  move: string;
  figures: ValuePair[];
}
interface LayoutComparison {
  site: ValuePair[];
  elements: ElementTrial[];
  reasons: string[];
  cautions: string[];
}
interface OfferedStep {
  step: LayoutStep;
  comparison: ElementTrial;
  needs: string[];
}

interface Remedy {
  tab: string;
  target: string;
}
interface ListedFinding {
  remedy: Remedy | null;
  severity: 'error' | 'warning' | 'note';
  code: string;
  file: string;
  line: number | null;
  message: string;
  hint: string | null;
  element: string | null;
  at: Position | null;
  subjects: string[];
}
interface ExcerptRow {
  line: number | null;
  cells: string[];
  isFaulted: boolean;
}
interface SiteStatus {
  id: string;
  folder: string;
  name: string;
  isBuilding: boolean;
  build: number;
  documents: string[];
  stamp: string | null;
  verdict: ShadedValue | null;
  findings: ListedFinding[];
  revision: string | null;
  issued: string[];
  toConfirm: string[];
}

interface WalkoverChoice {
  text: string;
  class: string | null;
  score: number | null;
}
interface WalkoverColumn {
  key: string;
  title: string;
  choices: WalkoverChoice[];
}
interface WalkoverCell {
  recorded: string | null;
  otherwise: string;
  residualScore: number | null;
  comment: string | null;
}
interface WalkoverGrid {
  columns: WalkoverColumn[];
  rows: { element: string; cells: WalkoverCell[] }[];
}
interface ObservationEdit {
  element: string;
  factor: string;
  class: string | null;
  score: number | null;
}

interface SavedMove {
  id: string;
  drawn: Position;
  now: Position | null;
  reason: string | null;
}
interface RevisionSheet {
  gaps: string[];
  moves: SavedMove[];
}

interface ListedFile {
  path: string;
  role: string;
  read: string;
  bytes: number;
}
interface ListedChange {
  id: string;
  description: string;
  kept: string[];
}
interface HeldFiles {
  files: ListedFile[];
  changes: ListedChange[];
}

interface SettingsSheet {
  schema: Schema;
  values: Settings;
}

interface OwnText {
  path: string;
  title: string;
  document: string;
  anchor: string;
  isRequired: boolean;
  text: string;
}
interface ElementMeasures {
  element: string;
  rating: ShadedValue;
  measures: string[];
}
interface CaptionedPicture {
  path: string;
  caption: string;
}
interface OwnWords {
  texts: OwnText[];
  controls: ElementMeasures[];
  pictures: CaptionedPicture[];
}

interface StartChoices {
  recent: string[];
  parent: string;
  methods: string[];
}
interface IntakeChoices {
  form: IntakeForm | null;
  grids: { code: string; name: string }[];
  kinds: string[];
  maxFileBytes: number;
}
interface FileReading {
  columns: Record<string, string>;
  kinds: Record<string, string>;
  depthUnit: string;
  slopeUnit: string;
  grid: string;
}
interface IntakeForm {
  method: string;
  grid: string;
  roles: Record<string, string>;
  readings: Record<string, FileReading>;
  replaced: Record<string, boolean>;
  ids: Record<string, string>;
}
interface KindMatch {
  type: string;
  kind: string | null;
}
interface SiteEffects {
  replaceable: { path: string; isReplaced: boolean }[];
  questions: { id: string; answer: string }[];
  newIds: string[];
  figures: ValuePair[];
  changes: string[];
}
interface ColumnMatch {
  key: string;
  header: string | null;
  isMain: boolean;
}
interface ReviewedPart {
  name: string;
  file: string;
  role: string | null;
  why: string;
  headers: string[];
  firstRows: string[][];
  rowCount: number;
  columns: ColumnMatch[];
  outline: Outline;
  kinds: KindMatch[];
  isDamaged: boolean;
  isInDoubt: boolean;
  takesDepthUnit: boolean;
  takesGrid: boolean;
}
interface IntakeReview {
  parts: ReviewedPart[];
  roles: string[];
  grid: string | null;
  blockers: string[];
  missing: string[];
  effects: SiteEffects | null;
  findings: ListedFinding[];
}

// The page's own.

/** One of the site's tabs. It is told how the site stands whenever it is in view. */
interface Tab {
  node: HTMLElement;
  hasUnsaved?: boolean;
  update(site: SiteStatus): void | Promise<void>;
  /** Brings into view the control that a finding leads to. */
  show?(target: string): void | Promise<void>;
}
/** A value in a YAML file. Every scalar is its text. */
type Setting = string | null | undefined | Setting[] | Settings;
interface Settings {
  [key: string]: Setting;
}
/** The parts of JSON Schema that the settings use. */
interface Schema {
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  format?: string;
  enum?: (string | boolean)[];
  default?: string | number;
  examples?: string[];
  minimum?: number;
  maximum?: number;
  readOnly?: boolean;
  required?: string[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  definitions?: Record<string, Schema>;
  /** Another way to write a setting, which is shown only where the file uses it. */
  'x-alternative'?: boolean;
}
interface Window {
  trustedTypes?: {
    createPolicy(name: string, rules: { createHTML(html: string): string }): { createHTML(html: string): string };
  };
}
interface Pixel {
  x: number;
  y: number;
}
type Child = Node | string | false | null | undefined;
