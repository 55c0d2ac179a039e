import type { Api } from "./types";

export type Consultation = Api["ConsultationView"];

/** Stands for the city as it is, where a variant's id could. */
export const TODAY = "today";
