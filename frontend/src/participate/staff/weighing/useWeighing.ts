import { apiUrl } from "../../../api/client";
import type { Api } from "../../../api/types";
import { useResource } from "../../../api/useResource";

export function useWeighing(consultation: string) {
  return useResource<Api["WeighingView"]>(apiUrl`consultations/${consultation}/weighing`);
}
