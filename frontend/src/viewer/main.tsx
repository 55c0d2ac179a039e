import { EmptyState, mount } from "../ui";

mount(<EmptyState title="No city here yet" />);
