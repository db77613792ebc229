name: Test and release

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  # Builds every file of a release, and publishes none unless it is started on a tag.
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-26, macos-26-intel, windows-2025]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - run: rustup toolchain install stable --no-self-update --profile minimal && rustup default stable
      - run: cargo test --locked

  # The lints run here too, since each new Rust brings new ones, which should not stop a release.
  oldest-rust:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - name: Install the Rust that Cargo.toml names
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --no-self-update --profile minimal --component clippy,rustfmt
          rustup default "$version"
      - run: cargo fmt --all --check
      - run: cargo clippy --locked --workspace --all-targets -- -D warnings
      - run: cargo test --locked
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Lint and test the editor's extension
        working-directory: editors/vscode
        run: |
          npm ci --ignore-scripts --no-audit --no-fund
          npm run build
          npm run lint
          npm test

  page:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: rustup toolchain install stable --no-self-update --profile minimal && rustup default stable
      - run: rustup target add wasm32-unknown-unknown
      - run: web/build
      - run: npm run lint --prefix web
      - run: CHROMIUM=$(command -v google-chrome) npm test --prefix web
      - uses: actions/upload-artifact@v7
        with:
          name: page
          path: web/dist/pilha.html
          if-no-files-found: error

  package:
    if: github.ref_type == 'tag' || github.event_name == 'workflow_dispatch'
    needs: page
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-26, macos-26-intel, windows-2025]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: page
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - run: rustup toolchain install stable --no-self-update --profile minimal && rustup default stable
      - run: PILHA_PAGE=pilha.html scripts/release
      # Without SSE4.1, as in many virtual machines, Cranelift calls the C library, where a static program finds no name.
      - name: Divide in native code on an old processor
        if: matrix.os == 'ubuntu-24.04'
        run: |
          sudo apt-get update && sudo apt-get install -y qemu-user
          echo 'var n, q; begin n := 99999; while n > 0 do begin q := n * n / (n + 7); n := n - 1 end end.' >div.pl0
          qemu-x86_64 -cpu qemu64 target/release/pilha run -m pl0:web --engine jit div.pl0
      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: test "$(target/release/pilha --version)" = "pilha ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v7
        with:
          name: package-${{ matrix.os }}
          path: dist/*
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: [test, oldest-rust, package]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum pilha* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
