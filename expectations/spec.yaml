# Holds each context to the version that it claims and the extensions that it advertises, and runs the live cases.
format: 1
name: spec
context: all
extends: spec/extensions
version: {gl: 1.1, gles: 2.0}
cases: [contract, proofs]

# One file for each context, not every file up to its version: some bounds go down.
when:
  - {if: {all: [gl 1.1, {not: gl 1.2}]}, extends: spec/gl-1.1}
  - {if: {all: [gl 1.2, {not: gl 1.3}]}, extends: spec/gl-1.2}
  - {if: {all: [gl 1.3, {not: gl 1.4}]}, extends: spec/gl-1.3}
  - {if: {all: [gl 1.4, {not: gl 1.5}]}, extends: spec/gl-1.4}
  - {if: {all: [gl 1.5, {not: gl 2.0}]}, extends: spec/gl-1.5}
  - {if: {all: [gl 2.0, {not: gl 2.1}]}, extends: spec/gl-2.0}
  - {if: {all: [gl 2.1, {not: gl 3.0}]}, extends: spec/gl-2.1}
  - {if: {all: [gl 3.0, {not: gl 3.1}]}, extends: spec/gl-3.0}
  - {if: {all: [gl 3.1, {not: gl 3.2}]}, extends: spec/gl-3.1}
  - {if: {all: [gl 3.2, {not: gl 3.3}]}, extends: spec/gl-3.2}
  - {if: {all: [gl 3.3, {not: gl 4.0}]}, extends: spec/gl-3.3}
  - {if: {all: [gl 4.0, {not: gl 4.1}]}, extends: spec/gl-4.0}
  - {if: {all: [gl 4.1, {not: gl 4.2}]}, extends: spec/gl-4.1}
  - {if: {all: [gl 4.2, {not: gl 4.3}]}, extends: spec/gl-4.2}
  - {if: {all: [gl 4.3, {not: gl 4.4}]}, extends: spec/gl-4.3}
  - {if: {all: [gl 4.4, {not: gl 4.5}]}, extends: spec/gl-4.4}
  - {if: {all: [gl 4.5, {not: gl 4.6}]}, extends: spec/gl-4.5}
  - {if: gl 4.6, extends: spec/gl-4.6}
  - {if: {all: [gles 2.0, {not: gles 3.0}]}, extends: spec/gles-2.0}
  - {if: {all: [gles 3.0, {not: gles 3.1}]}, extends: spec/gles-3.0}
  - {if: {all: [gles 3.1, {not: gles 3.2}]}, extends: spec/gles-3.1}
  - {if: gles 3.2, extends: spec/gles-3.2}
