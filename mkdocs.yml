site_name: fiberdpd
use_directory_urls: false  # so that the pages also open from a folder. Only the search needs a server
strict: true
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
exclude_docs: |
  /*.py
  /reference/*.py
  __pycache__/

theme:
  name: readthedocs
  highlightjs: false  # it would be fetched from the web
extra_css: [site.css]

markdown_extensions:
  - pymdownx.superfences
  - toc: { permalink: true }

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            extensions: [docs/field_comments.py]
            filters: ["!^_", "^__init__$", "^__call__$", "!^elaborate$"]
            heading_level: 2
            inherited_members: true
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_if_no_docstring: true  # a field whose name says it all has no comment
            show_root_heading: true
            show_signature_annotations: true
            show_source: false

nav:
  - index.md
  - tutorial.md
  - Guides:
      - guides/board.md
      - guides/zcu208.md
      - guides/word-lengths.md
      - guides/ci.md
      - guides/paper.md
      - guides/own-table.md
      - guides/lab.md
  - The method:
      - scheme.md
      - transmitter.md
      - simulation.md
      - results.md
  - Reference:
      - reference/commands.md
      - reference/designs.md
      - reference/design-keys.md
      - reference/core.md
      - reference/registers.md
      - reference/files.md
      - reference/catalogue.md
      - reference/python.md
      - reference/api.md
      - glossary.md
  - For maintainers:
      - architecture.md
      - reference/blocks.md
