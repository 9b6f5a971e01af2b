<?xml version="1.0"?>
<implementationinfo>
    <fileversion>4.0</fileversion>
    <contexttype>default</contexttype>
    <os>Linux</os>
    <extensions>
        <extension>GL_ARB_ES3_compatibility</extension>
        <extension>GL_ARB_compatibility</extension>
        <extension>GL_ARB_compute_shader</extension>
        <extension>GL_ARB_gpu_shader5</extension>
        <extension>GL_KHR_debug</extension>
        <extension>GLX_ARB_create_context</extension>
    </extensions>
    <caps>
        <cap id="GL_RENDERER">
            <value>softpipe</value>
        </cap>
        <cap id="GL_SHADING_LANGUAGE_VERSION">
            <value>3.30</value>
        </cap>
        <cap id="GL_VENDOR">
            <value>Mesa/X.org</value>
        </cap>
        <cap id="GL_VERSION">
            <value>3.3 (Compatibility Profile) Mesa 22.3.6</value>
        </cap>
        <cap id="GL_MAX_TEXTURE_SIZE">
            <value>16384</value>
        </cap>
        <cap id="GL_MAX_VIEWPORT_DIMS[0]">
            <value>16384</value>
        </cap>
        <cap id="GL_MAX_VIEWPORT_DIMS[1]">
            <value>16384</value>
        </cap>
        <cap id="GL_MAX_ELEMENT_INDEX">
            <value>4294967295</value>
        </cap>
        <cap id="GL_MAX_SERVER_WAIT_TIMEOUT">
            <value>9223372034707292159</value>
        </cap>
        <cap id="GL_MIN_FRAGMENT_INTERPOLATION_OFFSET">
            <value>-0.500000</value>
        </cap>
        <cap id="GL_MAX_TESS_GEN_LEVEL">
            <value>n/a</value>
        </cap>
        <cap id="GL_MAX_COMPUTE_WORK_GROUP_SIZE">
            <value>n/a</value>
        </cap>
        <cap id="GL_MAX_COMPUTE_WORK_GROUP_SIZE[0]">
            <value>-842150451</value>
        </cap>
        <cap id="GL_MAX_COMPUTE_WORK_GROUP_SIZE[1]">
            <value>-842150451</value>
        </cap>
        <cap id="GL_MAX_COMPUTE_WORK_GROUP_SIZE[2]">
            <value>-842150451</value>
        </cap>
    </caps>
    <compressedtextureformats/>
    <spirvextensions/>
</implementationinfo>
