import { css } from '@lit/reactive-element';

export const styles = css`
  .progress {
    position: fixed;
    z-index: 2147483647;
    inset: env(safe-area-inset-top) 0 auto;
    width: auto;
    height: 3px;
    margin: 0;
    padding: 0;
    border: 0;
    background: var(--nav-accent, #2f80ed);
    pointer-events: none;
    animation: progress 12s cubic-bezier(0.05, 0.8, 0.1, 1) both;
  }
  .progress:dir(rtl) {
    --_side: 1;
  }
  @keyframes progress {
    from {
      translate: calc(var(--_side, -1) * 95%);
    }
    to {
      translate: calc(var(--_side, -1) * 5%);
    }
  }
  .message,
  dialog.answer {
    position: fixed;
    z-index: 2147483647;
    inset: auto 16px calc(16px + env(safe-area-inset-bottom));
    display: flex;
    flex-flow: row wrap;
    align-items: center;
    justify-content: end;
    box-sizing: border-box;
    width: fit-content;
    margin: auto;
    padding: 6px 16px;
    border: 1px solid #636366;
    border-radius: 14px;
    background: #2c2c2e;
    color: #fff;
    font-size: 0.9375rem;
    line-height: 1.3;
    box-shadow: 0 6px 24px #0005;
  }
  .message p {
    flex: 1 1 auto;
    margin: 8px 0;
  }
  :is(.message, .answer) button {
    padding: 10px 0;
    margin-inline-start: 20px;
    border: 0;
    background: none;
    color: #8cc2ff;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  dialog.answer {
    inset: 16px;
    flex-flow: column;
    align-items: end;
    width: auto;
    height: auto;
    padding: 0 12px 12px;
  }
  .answer iframe {
    flex: 1;
    width: 100%;
    border: 0;
    background: #fff;
    color-scheme: light;
  }
`;
