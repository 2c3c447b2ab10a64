//! Writes a zip file with no compression. A library's compressor would be downloaded by every
//! student, to serve one button for lecturers.

const VERSION: u16 = 20;
/// 1 January 1980, so that the same files always make the same bytes.
const DATE: u16 = 0x21;

pub(crate) fn store(files: &[(&str, &[u8])]) -> Vec<u8> {
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for &(name, bytes) in files {
        let (size, offset) = (bytes.len() as u32, archive.len() as u32);
        // Version, flags, method, time and date; checksum and both sizes; name and extra lengths.
        let description = [
            shorts(&[VERSION, 0, 0, 0, DATE]),
            longs(&[crc32(bytes), size, size]),
            shorts(&[name.len() as u16, 0]),
        ]
        .concat();
        archive.extend([&b"PK\x03\x04"[..], &description, name.as_bytes(), bytes].concat());
        directory.extend(
            [
                &b"PK\x01\x02"[..],
                &shorts(&[VERSION]),
                &description,
                &shorts(&[0; 3]),
                &longs(&[0, offset]),
                name.as_bytes(),
            ]
            .concat(),
        );
    }
    let count = files.len() as u16;
    let place = longs(&[directory.len() as u32, archive.len() as u32]);
    [&archive[..], &directory, b"PK\x05\x06", &shorts(&[0, 0, count, count]), &place, &shorts(&[0])]
        .concat()
}

fn shorts(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

fn longs(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ (0xEDB8_8320 * (crc & 1));
    !bytes.iter().fold(u32::MAX, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

#[test]
fn the_checksum_has_its_standard_check_value() {
    assert_eq!(crc32(b"123456789"), 0xCBF4_3926);
}
