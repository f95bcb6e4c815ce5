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

interface ListedFinding {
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

interface StartChoices {
  recent: string[];
  parent: string;
  methods: string[];
  grids: { code: string; name: string }[];
  maxFileBytes: number;
  fileCount: number;
}
interface FileReading {
  columns: Record<string, string>;
  depthUnit: string;
  grid: string;
}
interface IntakeForm {
  method: string;
  grid: string;
  roles: Record<string, string>;
  readings: Record<string, FileReading>;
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
  takesDepthUnit: boolean;
  takesGrid: boolean;
}
interface IntakeReview {
  parts: ReviewedPart[];
  roles: string[];
  grid: string | null;
  blockers: string[];
  missing: string[];
  findings: ListedFinding[];
}

// The page's own.

/** One of the site's tabs. It is told how the site stands whenever it is in view. */
interface Tab {
  node: HTMLElement;
  update(site: SiteStatus): void | Promise<void>;
}
interface Pixel {
  x: number;
  y: number;
}
type Child = Node | string | false | null | undefined;
