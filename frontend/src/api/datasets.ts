/** In degrees; the heights are metres in the dataset's own height system. */
export interface DatasetBounds {
  west: number;
  south: number;
  east: number;
  north: number;
  minHeight: number;
  maxHeight: number;
}

/** An entry of `GET /api/v1/datasets`. What only processing can tell is missing until the state is "ready". */
export interface Dataset {
  id: string;
  name: string;
  state: string;
  buildings: number;
  published: boolean;
  generated: boolean;
  revision: number;
  timeZone?: string | null;
  crs?: string | null;
  bounds?: DatasetBounds | null;
  lods: number[];
  notes: string[];
}
