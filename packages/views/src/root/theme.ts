import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const FONT = '"Inter Variable", system-ui, sans-serif';

export const theme = createTheme({
  fontFamily: FONT,
  fontSizes: { xs: '0.75rem', sm: '0.8438rem', md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  headings: {
    fontFamily: FONT,
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '1.375rem', lineHeight: '1.3' },
      h2: { fontSize: '0.9375rem', lineHeight: '1.4' },
      h3: { fontSize: '0.875rem', lineHeight: '1.4' },
    },
  },
  primaryColor: 'pine',
  primaryShade: 7,
  defaultRadius: 'md',
  radius: { xs: '0.1875rem', sm: '0.3125rem', md: '0.4375rem', lg: '0.625rem', xl: '1rem' },
  cursorType: 'pointer',
  respectReducedMotion: true,
  colors: {
    pine: [
      '#e9f6f2',
      '#d3ede5',
      '#a8dccd',
      '#7fd0b9',
      '#5cc4a7',
      '#2fa587',
      '#168a6e',
      '#0f755d',
      '#0c604d',
      '#09493b',
    ],
    dark: [
      '#e4e7e9',
      '#c3c8cc',
      '#a0a7ad',
      '#7c848b',
      '#3a4046',
      '#30353a',
      '#262a2e',
      '#1d2023',
      '#17191c',
      '#111315',
    ],
  },
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 550 } },
    // Mantine centres the spinner in its transition, which is left out when motion is reduced.
    Button: { styles: { loader: { transform: 'translate(-50%, -50%)' } } },
    Menu: { defaultProps: { shadow: 'md' } },
    Modal: {
      defaultProps: {
        radius: 'lg',
        overlayProps: { backgroundOpacity: 0.4 },
        closeButtonProps: { 'aria-label': 'Close' },
      },
      styles: { title: { fontWeight: 650, fontSize: '1rem' } },
    },
    Paper: { defaultProps: { radius: 'lg' } },
    Popover: { defaultProps: { shadow: 'md' } },
    Table: { defaultProps: { verticalSpacing: 6, horizontalSpacing: 'sm', fz: 'sm' } },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs' } },
  },
});

/** Mantine's own greys and reds are too faint for small text. These reach 4.5:1 on every surface. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#1c2226',
    '--mantine-color-dimmed': '#5a646c',
    '--mantine-color-placeholder': '#6b747c',
    '--mantine-color-error': '#b92b27',
    '--mantine-color-red-text': '#b92b27',
    '--mantine-color-red-filled': '#c22f2a',
    '--mantine-color-red-outline': '#b92b27',
    '--mantine-color-red-light-color': '#a82420',
    '--mantine-color-green-text': '#16703c',
    '--mantine-color-green-light-color': '#14632f',
    '--mantine-color-teal-light-color': '#0a6148',
    '--mantine-color-orange-text': '#9c4509',
    '--mantine-color-orange-light-color': '#8f3f08',
    '--mantine-color-yellow-light-color': '#7a5200',
    '--mantine-color-default-border': '#d3d8dc',
  },
  dark: {
    '--mantine-color-dimmed': '#a0a7ad',
    '--mantine-color-placeholder': '#929aa1',
    '--mantine-color-error': '#ff8f87',
    '--mantine-color-red-text': '#ff8f87',
    '--mantine-color-red-filled': '#c22f2a',
  },
});
