import { Button, makeStyles, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Notice } from "../../state/paneStore";
import { usePane } from "../paneContext";

const useStyles = makeStyles({
  // At the foot, where it is always in view and moves nothing that the user is about to click.
  holder: { position: "sticky", bottom: "8px", zIndex: 1, marginTop: "auto" },
  action: { marginInlineStart: "8px" },
});

export function NoticeBar({ notice }: { readonly notice?: Notice }): ReactElement {
  const { store } = usePane();
  const styles = useStyles();
  const dismiss = (
    <Button
      appearance="transparent"
      aria-label="Dismiss"
      icon={<DismissRegular />}
      onClick={() => store.update({ notice: undefined })}
    />
  );
  return (
    <div className={styles.holder} role="status">
      {notice && (
        <MessageBar intent={notice.intent} layout="multiline">
          <MessageBarBody>
            {notice.text}
            {notice.action && (
              <Button className={styles.action} size="small" onClick={notice.action.run}>
                {notice.action.label}
              </Button>
            )}
          </MessageBarBody>
          <MessageBarActions containerAction={dismiss} />
        </MessageBar>
      )}
    </div>
  );
}
