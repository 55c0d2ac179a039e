// The look and the components that all pages share. Importing this module brings their styles.
import "./tokens.css";
import "./base.css";
import "./controls.css";
import "./feedback.css";
import "./panel.css";

export { AuthoredField, AuthoringLanguage } from "./AuthoredField";
export { Button, IconButton } from "./Button";
export { ConfirmButton } from "./ConfirmButton";
export { Dialog } from "./Dialog";
export { Facts, type Fact } from "./Facts";
export { Field } from "./Field";
export { quantity } from "./format";
export { mount } from "./mount";
export { Badge, Notice, type Tone } from "./Notice";
export { Panel } from "./Panel";
export { Picture } from "./Picture";
export { Progress } from "./Progress";
export { Segmented } from "./Segmented";
export { EmptyState, ErrorState, LoadingState } from "./States";
export { UnsavedNotice } from "./UnsavedNotice";
export { submitting, useAction, type Action } from "./useAction";
export { useAddress } from "./useAddress";
export { changeQuery, currentQuery, useQuery, type Query } from "./useQuery";
export { forgetUnsaved, useUnsaved } from "./useUnsaved";
